package dev.mechsheet.input;

import dev.mechsheet.machines.Calculators;
import dev.mechsheet.sheet.Calculator;
import dev.mechsheet.sheet.CatalogueRow;
import dev.mechsheet.sheet.Domain;
import dev.mechsheet.sheet.Input;
import dev.mechsheet.sheet.Pin;
import dev.mechsheet.sheet.Setting;
import dev.mechsheet.sheet.Task;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads the parts of a parameter file against the declarations of the calculator that it names. */
final class ParameterReader {
    private static final List<String> KEYS =
            List.of("calculator", "language", "document", "catalogues", "inputs", "adopt");

    private final Path path;
    private final Place top;
    private final KeyReader parts;
    private final Overrides overrides;
    private final Diagnostics diagnostics;

    ParameterReader(Path path, Item root, Overrides overrides, Diagnostics diagnostics) {
        this.path = path;
        this.top = new Place(root.place().source(), root.place().line(), "");
        this.parts = new KeyReader(KEYS, "top-level key (" + String.join(", ", KEYS) + ")", diagnostics)
                .elsewhere(
                        Calculators.ALL.stream()
                                .flatMap(calculator -> calculator.inputs().stream())
                                .map(input -> input.key().replaceFirst("\\..*", ""))
                                .toList(),
                        "indent it under \"inputs:\"")
                .elsewhere(FrontMatter.TEXT_KEYS, "indent it under \"document:\"")
                .read(root);
        this.overrides = overrides;
        this.diagnostics = diagnostics;
    }

    Optional<ParameterFile> read() {
        // Numbers are read by the file's own language, so that --language cannot change what they mean.
        Language written = field("language").map(this::language).orElse(Language.ENGLISH);
        Language language = overrides.language() == null
                ? written
                : language(option("--language", "language", overrides.language()));
        FrontMatter frontMatter = new FrontMatterReader(path, diagnostics).read(part("document"));
        Optional<Calculator> named = calculator();
        if (named.isEmpty()) {
            return Optional.empty();
        }
        Calculator calculator = named.get();
        Place section = field("inputs").map(Item.Field::place).orElse(top);
        KeyReader keys = new KeyReader(inputKeys(calculator), "input of " + calculator.name(), diagnostics)
                .elsewhere(pinIds(calculator.pins()), "it is a choice: pin it under adopt, or with --adopt")
                .elsewhere(List.of("language"), "set it at the top of the file, or with --language")
                .elsewhere(
                        FrontMatter.TEXT_KEYS.stream()
                                .map(key -> "document." + key)
                                .toList(),
                        "set it under document in the file")
                .read(part("inputs"));
        overrides.inputs().forEach((key, text) -> keys.override(option("--set " + key + "=" + text, key, text)));
        List<CatalogueRow> ownRows =
                new CatalogueReader(path, written, diagnostics).read(part("catalogues"), calculator);
        SettingReader inputReader = new SettingReader(written, ownRows, diagnostics);
        // If the word "inputs" itself is misspelt, that is the one error to report.
        boolean misspelt = field("inputs").isEmpty() && !parts.isMissing("inputs");
        Map<String, Setting> inputs = misspelt ? Map.of() : inputReader.read("", keys, calculator.inputs(), section);
        inputReader.places().put("", section);

        SettingReader pinReader = new SettingReader(written, ownRows, diagnostics);
        Task task = new Task(calculator, inputs, pins(calculator, calculator.pins(inputs), pinReader), ownRows);
        return diagnostics.hasErrors()
                ? Optional.empty()
                : Optional.of(new ParameterFile(task, language, frontMatter, inputReader.places(), pinReader.places()));
    }

    private Map<String, Setting> pins(Calculator calculator, List<Pin> declared, SettingReader reader) {
        if (declared.isEmpty() && !calculator.pins().isEmpty()) {
            // The ids depend on an input whose error is already reported.
            return Map.of();
        }
        KeyReader ids = new KeyReader(
                        pinIds(declared), "choice of " + calculator.name() + " that can be adopted", diagnostics)
                .elsewhere(inputKeys(calculator), "it is an input: set it under inputs, or with --set")
                .read(part("adopt"));
        overrides.pins().forEach((id, text) -> ids.override(option("--adopt " + id + "=" + text, id, text)));
        Map<String, Setting> pins = new LinkedHashMap<>();
        for (Pin pin : declared) {
            Optional.ofNullable(ids.found().get(pin.id()))
                    .flatMap(field -> reader.read(pin.id(), field, pin.domain()))
                    .ifPresent(setting -> pins.put(pin.id(), setting));
        }
        return Collections.unmodifiableMap(pins);
    }

    private static List<String> inputKeys(Calculator calculator) {
        return calculator.inputs().stream().map(Input::key).toList();
    }

    private static List<String> pinIds(List<Pin> pins) {
        return pins.stream().map(Pin::id).toList();
    }

    private Optional<Calculator> calculator() {
        List<String> names = Calculators.ALL.stream().map(Calculator::name).toList();
        if (parts.isMissing("calculator")) {
            diagnostics.error(
                    top, "the file names no calculator", "add a line such as \"calculator: " + names.get(0) + "\"");
        }
        return field("calculator")
                .flatMap(field -> name("calculator", field, names))
                .map(name -> Calculators.ALL.get(names.indexOf(name)));
    }

    private Language language(Item.Field field) {
        List<String> codes =
                Arrays.stream(Language.values()).map(Language::code).toList();
        return name("language", field, codes).flatMap(Language::of).orElse(Language.ENGLISH);
    }

    private Optional<String> name(String key, Item.Field field, List<String> names) {
        return new SettingReader(Language.ENGLISH, List.of(), diagnostics)
                .read(key, field, new Domain.Options(names, Map.of(), false))
                .map(Setting::text);
    }

    private Item.Field option(String option, String key, String text) {
        Place place = Place.of(option);
        Item plain = new Item.Scalar(place, text.strip());
        boolean list = text.strip().startsWith("[");
        return new Item.Field(
                place,
                key.strip(),
                list ? YamlReader.read(new TextFile(option, text), diagnostics).orElse(plain) : plain);
    }

    private Optional<Item.Field> field(String key) {
        return Optional.ofNullable(parts.found().get(key));
    }

    private Item part(String key) {
        return field(key).map(Item.Field::value).orElse(new Item.Mapping(top, List.of()));
    }
}
