package dev.mechsheet.input;

import dev.mechsheet.machines.Calculators;
import dev.mechsheet.sheet.Calculator;
import dev.mechsheet.sheet.Domain;
import dev.mechsheet.sheet.Input;
import dev.mechsheet.sheet.Setting;
import dev.mechsheet.sheet.Task;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Reads the parts of a parameter file against the declarations of the calculator that it names. */
final class ParameterReader {
    private static final List<String> KEYS = List.of("calculator", "language", "document", "inputs", "adopt");

    private final Path path;
    private final Place top;
    private final KeyReader parts;
    private final Overrides overrides;
    private final Diagnostics diagnostics;

    ParameterReader(Path path, Item root, Overrides overrides, Diagnostics diagnostics) {
        this.path = path;
        this.top = new Place(root.place().source(), root.place().line(), "");
        this.parts = new KeyReader(KEYS, "top-level key (" + String.join(", ", KEYS) + ")", diagnostics).read(root);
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
        Map<String, Domain> inputDomains = new LinkedHashMap<>();
        calculator.inputs().forEach(input -> inputDomains.put(input.key(), input.domain()));
        Map<String, Domain> pinDomains = new LinkedHashMap<>();
        calculator.pins().forEach(pin -> pinDomains.put(pin.id(), pin.domain()));
        KeyReader inputs = keys(inputDomains, "input of " + calculator.name(), "inputs");
        overrides.inputs().forEach((key, text) -> inputs.override(option("--set " + key + "=" + text, key, text)));
        KeyReader pins = keys(pinDomains, "choice of " + calculator.name() + " that can be adopted", "adopt");
        overrides.pins().forEach((id, text) -> pins.override(option("--adopt " + id + "=" + text, id, text)));

        Place section = field("inputs").map(Item.Field::place).orElse(top);
        requireInputs(calculator, inputs, section);
        SettingReader reader = new SettingReader(written, diagnostics);
        Task task = new Task(calculator, settings(reader, inputs, inputDomains), settings(reader, pins, pinDomains));
        Map<String, Place> inputPlaces = places(inputs);
        inputPlaces.put("", section);
        return diagnostics.hasErrors()
                ? Optional.empty()
                : Optional.of(new ParameterFile(task, language, frontMatter, inputPlaces, places(pins)));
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
        return new SettingReader(Language.ENGLISH, diagnostics)
                .read(key, field, new Domain.Options(names, Map.of(), false))
                .map(Setting::text);
    }

    private void requireInputs(Calculator calculator, KeyReader inputs, Place section) {
        for (Input input : calculator.inputs()) {
            if (input.presence() == Input.Presence.REQUIRED && inputs.isMissing(input.key()) && !isMisspelt("inputs")) {
                diagnostics.error(
                        section,
                        input.key() + " is missing; it needs " + input.domain().description(),
                        "add a line such as \"" + input.key() + ": "
                                + input.usual().text() + "\" under inputs");
            }
        }
    }

    private boolean isMisspelt(String key) {
        return field(key).isEmpty() && !parts.isMissing(key);
    }

    private KeyReader keys(Map<String, Domain> domains, String what, String part) {
        return new KeyReader(domains.keySet(), what, diagnostics).read(part(part));
    }

    private static Map<String, Setting> settings(SettingReader reader, KeyReader keys, Map<String, Domain> domains) {
        Map<String, Setting> settings = new LinkedHashMap<>();
        keys.found()
                .forEach((key, field) -> reader.read(key, field, Objects.requireNonNull(domains.get(key)))
                        .ifPresent(setting -> settings.put(key, setting)));
        return Collections.unmodifiableMap(settings);
    }

    private static Map<String, Place> places(KeyReader keys) {
        Map<String, Place> places = new HashMap<>();
        keys.found().forEach((key, field) -> places.put(key, field.place()));
        return places;
    }

    private static Item.Field option(String option, String key, String text) {
        Place place = Place.of(option);
        return new Item.Field(place, key.strip(), new Item.Scalar(place, text.strip()));
    }

    private Optional<Item.Field> field(String key) {
        return Optional.ofNullable(parts.found().get(key));
    }

    private Item part(String key) {
        return field(key).map(Item.Field::value).orElse(new Item.Mapping(top, List.of()));
    }
}
