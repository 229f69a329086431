package dev.mechsheet.input;

import dev.mechsheet.machines.Calculators;
import dev.mechsheet.sheet.Calculator;
import dev.mechsheet.sheet.CatalogueRow;
import dev.mechsheet.sheet.Task;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Reads the parts of a parameter file against the declarations of the calculator that it names. */
final class ParameterReader {
    private static final List<String> KEYS =
            List.of("calculator", "language", "document", "catalogues", "inputs", "adopt");

    private final Folder folder;
    private final TopLevel parts;
    private final Diagnostics diagnostics;

    ParameterReader(Path path, Item root, Overrides overrides, Diagnostics diagnostics) {
        // Only a stray key is worth loading every calculator for.
        boolean stray = root instanceof Item.Mapping mapping
                && !mapping.fields().stream().map(Item.Field::key).allMatch(KEYS::contains);
        List<String> inputs = Calculators.ALL.stream()
                .filter(calculator -> stray)
                .flatMap(calculator -> calculator.inputs().stream())
                .map(input -> input.key().replaceFirst("\\..*", ""))
                .toList();
        this.folder = new Folder(path, false, diagnostics);
        this.parts = new TopLevel(root, KEYS, inputs, overrides, diagnostics);
        this.diagnostics = diagnostics;
    }

    Optional<ParameterFile> read() {
        Language language = parts.language();
        FrontMatter frontMatter = parts.frontMatter(folder, false);
        return calculator()
                .map(this::task)
                .filter(task -> !diagnostics.hasErrors())
                .map(task -> new ParameterFile(task, language, frontMatter));
    }

    private LocatedTask task(Calculator calculator) {
        List<CatalogueRow> ownRows =
                new CatalogueReader(folder, parts.written(), diagnostics).read(parts.part("catalogues"), calculator);
        // If the word "inputs" itself is misspelt, that is the one error to report.
        Place section =
                parts.field("inputs").map(Item.Field::place).orElse(parts.isMissing("inputs") ? parts.top() : null);
        return new TaskReader(calculator, parts.written(), ownRows, null, folder)
                .read(
                        new TaskReader.Part(parts.part("inputs"), parts.inputOverrides()),
                        section,
                        new TaskReader.Part(parts.part("adopt"), parts.pinOverrides()),
                        Task.Caller.NONE);
    }

    Optional<Calculator> calculator() {
        List<String> names = Calculators.names();
        if (parts.isMissing("calculator")) {
            diagnostics.error(
                    parts.top(),
                    "the file names no calculator",
                    "add a line such as \"calculator: " + names.get(0) + "\"");
        }
        return parts.field("calculator")
                .flatMap(field -> parts.name("calculator", field, names))
                .flatMap(Calculators::named);
    }
}
