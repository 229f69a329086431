package dev.mechsheet.input;

import dev.mechsheet.sheet.Domain;
import dev.mechsheet.sheet.Setting;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The top-level keys of a parameter file or of a document's front matter, with what the command line sets over them. */
public final class TopLevel {
    private final Place top;
    private final KeyReader parts;
    private final Overrides overrides;
    private final Diagnostics diagnostics;
    private final Language written;

    /** Reads the known keys of a root; {@code inputs} are keys that belong under "inputs". */
    public TopLevel(Item root, List<String> keys, List<String> inputs, Overrides overrides, Diagnostics diagnostics) {
        this.top = new Place(root.place().source(), root.place().line(), "");
        this.parts = new KeyReader(keys, "top-level key (" + String.join(", ", keys) + ")", diagnostics)
                .elsewhere(inputs, "indent it under \"inputs:\"")
                .elsewhere(FrontMatter.TEXT_KEYS, "indent it under \"document:\"")
                .read(root);
        this.overrides = overrides;
        this.diagnostics = diagnostics;
        this.written = field("language").map(this::language).orElse(Language.ENGLISH);
    }

    /** The file's own language, by which its numbers are read, so that --language cannot change what they mean. */
    public Language written() {
        return written;
    }

    /** The language of the report. */
    public Language language() {
        return overrides.language() == null
                ? written
                : language(option("--language", "language", overrides.language()));
    }

    public Optional<Item.Field> field(String key) {
        return Optional.ofNullable(parts.found().get(key));
    }

    /** What stands under a key; empty if the key is absent. */
    public Item part(String key) {
        return field(key).map(Item.Field::value).orElse(new Item.Mapping(top, List.of()));
    }

    public List<Item.Field> inputOverrides() {
        return options("--set ", overrides.inputs());
    }

    public List<Item.Field> pinOverrides() {
        return options("--adopt ", overrides.pins());
    }

    Place top() {
        return top;
    }

    boolean isMissing(String key) {
        return parts.isMissing(key);
    }

    Optional<String> name(String key, Item.Field field, List<String> names) {
        return new SettingReader(Language.ENGLISH, diagnostics)
                .read(key, field, new Domain.Options(names, Map.of(), false))
                .map(Setting::text);
    }

    private Language language(Item.Field field) {
        List<String> codes =
                Arrays.stream(Language.values()).map(Language::code).toList();
        return name("language", field, codes).flatMap(Language::of).orElse(Language.ENGLISH);
    }

    private List<Item.Field> options(String flag, Map<String, String> texts) {
        return texts.entrySet().stream()
                .map(entry -> option(flag + entry.getKey() + "=" + entry.getValue(), entry.getKey(), entry.getValue()))
                .toList();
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
}
