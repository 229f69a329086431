package dev.mechsheet;

import dev.mechsheet.input.Diagnostics;
import dev.mechsheet.input.Language;
import dev.mechsheet.input.Overrides;
import dev.mechsheet.input.ParameterFile;
import dev.mechsheet.input.Place;
import dev.mechsheet.input.document.Document;
import dev.mechsheet.render.Format;
import dev.mechsheet.render.OutputFiles;
import dev.mechsheet.render.Rendering;
import dev.mechsheet.render.html.TemplateException;
import dev.mechsheet.render.html.Templates;
import dev.mechsheet.report.Report;
import dev.mechsheet.report.Wording;
import dev.mechsheet.sheet.Calculation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Builds a report from a parameter file or a Markdown document. This class and the types inside it are the whole public Java API.
 *
 * <pre>{@code
 * Mechsheet.Outcome outcome = Mechsheet.of(Path.of("jack.yaml")).set("load", "20 kN").build(Path.of("output"));
 * }</pre>
 *
 * <p>An instance is for one thread; separate instances may build at the same time.
 */
public final class Mechsheet {
    private final Path file;
    private final Map<String, String> inputs = new LinkedHashMap<>();
    private final Map<String, String> pins = new LinkedHashMap<>();
    private List<String> formats = List.of("pdf", "html", "json");
    private @Nullable String language;
    private @Nullable Path templates;

    /** What a build wrote and found. */
    public static final class Outcome {
        private final boolean passed;
        private final List<Path> files;
        private final List<String> failures;
        private final List<String> warnings;

        private Outcome(boolean passed, List<Path> files, List<String> failures, List<String> warnings) {
            this.passed = passed;
            this.files = files;
            this.failures = failures;
            this.warnings = warnings;
        }

        /** Whether a design exists and every check passes. */
        public boolean passed() {
            return passed;
        }

        public List<Path> files() {
            return files;
        }

        /** A line in English for each failed check, starting with its id, and one if no design exists. */
        public List<String> failures() {
            return failures;
        }

        public List<String> warnings() {
            return warnings;
        }
    }

    /** The input is wrong, and nothing was written. The message holds every error, with its place and its mend. */
    public static final class InputException extends Exception {
        private static final long serialVersionUID = 1;

        private InputException(String message) {
            super(message);
        }
    }

    private Mechsheet(Path file) {
        this.file = file;
    }

    public static Mechsheet of(Path parameterFile) {
        return new Mechsheet(parameterFile);
    }

    /** Sets an input over the file's value, as in {@code set("load", "20 kN")}. */
    public Mechsheet set(String key, String value) {
        inputs.put(key, value);
        return this;
    }

    /** Pins a choice, as in {@code adopt("handle.diameter", "18 mm")}. */
    public Mechsheet adopt(String id, String value) {
        pins.put(id, value);
        return this;
    }

    /** Writes the report in "en" or "hr", whatever the file says. */
    public Mechsheet language(String code) {
        language = code;
        return this;
    }

    /** Writes some of "pdf", "html", "json", "csv" and "dxf"; without this call, the first three. */
    public Mechsheet formats(String... names) {
        formats = List.of(names);
        return this;
    }

    /** Uses the templates and style sheets in a folder in place of the bundled ones of the same names. */
    public Mechsheet templates(Path folder) {
        templates = folder;
        return this;
    }

    /**
     * Calculates, and writes the report into a folder under the parameter file's name. A failed check is part of the
     * outcome, not an exception.
     *
     * @throws IOException if the output cannot be written; earlier files are then still whole
     */
    public Outcome build(Path outputFolder) throws InputException, IOException {
        Diagnostics diagnostics = new Diagnostics();
        Map<Format, Path> targets = targets(outputFolder, diagnostics);
        if (templates != null && !Files.isDirectory(templates)) {
            diagnostics.error(Place.of("--templates " + templates), "there is no such folder", "");
        } else if (templates != null
                && Templates.FILES.stream().map(templates::resolve).noneMatch(Files::exists)) {
            diagnostics.warning(
                    Place.of("--templates " + templates), "it holds none of " + String.join(", ", Templates.FILES), "");
        }
        Overrides overrides = new Overrides(language, inputs, pins);
        ParameterFile parameters = (Document.isOne(file)
                        ? Document.read(file, overrides, diagnostics)
                        : ParameterFile.read(file, overrides, diagnostics))
                .orElseThrow(() -> refusal(diagnostics));
        Calculation calculation = parameters.task().calculate(diagnostics);
        if (diagnostics.hasErrors()) {
            throw refusal(diagnostics);
        }
        Report report = Report.of(
                calculation, parameters.language(), parameters.frontMatter(), Clock.system(ZoneId.systemDefault()));
        Rendering rendering;
        try {
            rendering = Rendering.of(report, targets.keySet(), templates);
        } catch (TemplateException unusable) {
            throw new InputException(String.valueOf(unusable.getMessage()));
        }
        Map<Path, byte[]> files = new LinkedHashMap<>();
        rendering.files().forEach((format, bytes) -> files.put(Objects.requireNonNull(targets.get(format)), bytes));
        rendering
                .sheets()
                .forEach((number, bytes) -> files.put(outputFolder.resolve(stem() + "-" + number + ".dxf"), bytes));
        OutputFiles.replace(files);
        List<String> warnings = new ArrayList<>(diagnostics.warnings());
        rendering.warnings().forEach(warning -> warnings.add(file + ": " + warning));
        return new Outcome(
                calculation.passed(), List.copyOf(files.keySet()), failures(calculation), List.copyOf(warnings));
    }

    private String stem() {
        return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    }

    private Map<Format, Path> targets(Path folder, Diagnostics diagnostics) throws IOException {
        Map<Format, Path> targets = new EnumMap<>(Format.class);
        for (String name : formats) {
            Format.of(name)
                    .ifPresentOrElse(
                            format -> targets.put(format, folder.resolve(stem() + "." + format.extension())),
                            () -> diagnostics.error(
                                    Place.of("--format " + name),
                                    "there is no such format",
                                    "use pdf, html, json, csv or dxf"));
        }
        for (Path target : targets.values()) {
            if (Files.exists(target) && Files.exists(file) && Files.isSameFile(target, file)) {
                diagnostics.error(
                        Place.of(file.toString()),
                        "the output would overwrite this file",
                        "choose another folder with -o");
            }
        }
        return targets;
    }

    private static List<String> failures(Calculation calculation) {
        Wording english = new Wording(Language.ENGLISH);
        return Stream.concat(
                        calculation.failedChecks().stream().map(check -> check.id() + ": " + english.sentence(check)),
                        calculation.stops().stream()
                                .map(why -> "no design: " + english.text(why).plainText()))
                .toList();
    }

    private static InputException refusal(Diagnostics diagnostics) {
        return new InputException(String.join("\n", diagnostics.errors()));
    }
}
