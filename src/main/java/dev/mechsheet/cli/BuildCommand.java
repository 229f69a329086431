package dev.mechsheet.cli;

import dev.mechsheet.Mechsheet;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "build", description = "Calculate, and write the report.", sortOptions = false)
final class BuildCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = "the parameter file")
    private Path file = Path.of("");

    @Option(
            names = {"-o", "--output"},
            paramLabel = "DIR",
            description = "where to write (default: output)")
    private Path output = Path.of("output");

    @Option(
            names = "--format",
            split = ",",
            paramLabel = "FORMAT",
            description = "any of pdf, html, json, csv, dxf (default: the first three)")
    private List<String> formats = new ArrayList<>();

    @Option(names = "--language", paramLabel = "en|hr", description = "the report's language, over the file's")
    private @Nullable String language;

    @Option(names = "--set", paramLabel = "KEY=VALUE", description = "set an input: --set \"load=20 kN\"")
    private Map<String, String> inputs = new LinkedHashMap<>();

    @Option(names = "--adopt", paramLabel = "ID=VALUE", description = "pin a choice: --adopt handle.diameter=18mm")
    private Map<String, String> pins = new LinkedHashMap<>();

    @Option(
            names = "--templates",
            paramLabel = "DIR",
            description = "templates and style sheets to use over the bundled ones")
    private @Nullable Path templates;

    @Override
    public Integer call() {
        try {
            Mechsheet.Outcome outcome = request().build(output);
            outcome.warnings().forEach(err()::println);
            outcome.files().forEach(out()::println);
            outcome.failures().forEach(failure -> out().println("FAILED " + failure));
            return outcome.passed() ? Main.PASSED : Main.FAILED;
        } catch (Mechsheet.InputException wrong) {
            err().println(wrong.getMessage());
            err().println("Nothing was written.");
            return Main.WRONG_INPUT;
        } catch (IOException unwritable) {
            err().println("mechsheet: cannot write to " + output + ": " + reason(unwritable));
            return Main.TROUBLE;
        }
    }

    private Mechsheet request() {
        Mechsheet request = Mechsheet.of(file);
        inputs.forEach(request::set);
        pins.forEach(request::adopt);
        if (!formats.isEmpty()) {
            request.formats(formats.toArray(String[]::new));
        }
        if (language != null) {
            request.language(language);
        }
        if (templates != null) {
            request.templates(templates);
        }
        return request;
    }

    private static String reason(IOException failure) {
        if (failure instanceof AccessDeniedException) {
            return "permission denied; is a file open in another program?";
        }
        return failure instanceof FileAlreadyExistsException
                ? "it is a file, not a folder"
                : String.valueOf(failure.getMessage());
    }
}
