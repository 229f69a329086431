package dev.mechsheet.input;

import dev.mechsheet.sheet.Domain;
import dev.mechsheet.sheet.Setting;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads the {@code document} part of a file. */
public final class FrontMatterReader {
    public static final String LAYOUT = "layout";

    private static final String LOGO = "logo";
    private static final String FONT_SIZE = "font_size";
    private static final String MARGINS = "margins";
    private static final List<String> SIDES = List.of("top", "right", "bottom", "left");
    private static final Domain MARGIN = Domain.range(18, 40, "mm");
    private static final Domain POINTS = Domain.range(10, 12, "");

    private final Folder folder;
    private final SettingReader settings;
    private final Diagnostics diagnostics;

    public FrontMatterReader(Folder folder, Language language) {
        this.folder = folder;
        this.diagnostics = folder.diagnostics();
        this.settings = new SettingReader(language, diagnostics);
    }

    /** Reads the part; that of a Markdown document may also have the key {@link #LAYOUT}, which is then among the texts. */
    public FrontMatter read(Item item, boolean markdown) {

        Map<String, Item.Field> found = new KeyReader(keys(markdown), "key of document", diagnostics)
                .read(item)
                .found();
        Map<String, String> texts = new HashMap<>();
        textKeys().stream()
                .filter(found::containsKey)
                .forEach(key -> text(key, found).ifPresent(text -> texts.put(key, text)));
        setting(LAYOUT, found, Domain.words("thesis", "sheet")).ifPresent(layout -> texts.put(LAYOUT, layout.text()));
        Optional<FrontMatter.Logo> logo = text(LOGO, found)
                .filter(name -> !name.isEmpty())
                .flatMap(name -> Images.read(
                        folder, name, Objects.requireNonNull(found.get(LOGO)).place()))
                .map(image -> new FrontMatter.Logo(image.data(), image.aspect()));
        return new FrontMatter(Map.copyOf(texts), logo.orElse(null), page(found));
    }

    /** Every key that the part can have. */
    public static List<String> keys(boolean markdown) {
        List<String> keys = textKeys();
        keys.addAll(markdown ? List.of(LOGO, FONT_SIZE, MARGINS, LAYOUT) : List.of(LOGO, FONT_SIZE, MARGINS));
        SIDES.forEach(side -> keys.add(MARGINS + "." + side));
        return keys;
    }

    private static List<String> textKeys() {
        List<String> keys = new ArrayList<>(FrontMatter.TEXT_KEYS);
        Stream.of(Language.values())
                .forEach(
                        language -> keys.addAll(List.of("abstract." + language.code(), "keywords." + language.code())));
        return keys;
    }

    private PageSetup page(Map<String, Item.Field> found) {
        Optional<Double> all = number(MARGINS, found, MARGIN);
        BiFunction<String, Double, Double> margin = (side, usual) ->
                number(MARGINS + "." + side, found, MARGIN).or(() -> all).orElse(usual);
        // Points are no unit of a calculation, so they are taken off here.
        found.computeIfPresent(
                FONT_SIZE,
                (key, field) -> field.value() instanceof Item.Scalar size
                        ? new Item.Field(
                                field.place(),
                                field.key(),
                                new Item.Scalar(size.place(), size.text().replaceFirst("\\s*pt$", "")))
                        : field);
        PageSetup usual = PageSetup.USUAL;
        return new PageSetup(
                margin.apply("top", usual.top()),
                margin.apply("right", usual.right()),
                margin.apply("bottom", usual.bottom()),
                margin.apply("left", usual.left()),
                number(FONT_SIZE, found, POINTS).orElse(usual.fontSize()));
    }

    private Optional<Double> number(String key, Map<String, Item.Field> found, Domain domain) {
        return setting(key, found, domain)
                .map(setting -> ((Setting.Measure) setting).amount().quantity().magnitude());
    }

    private Optional<Setting> setting(String key, Map<String, Item.Field> found, Domain domain) {
        return Optional.ofNullable(found.get(key)).flatMap(field -> settings.read(key, field, domain));
    }

    private Optional<String> text(String key, Map<String, Item.Field> found) {
        Item.Field field = found.get(key);
        if (field == null) {
            return Optional.empty();
        }
        if (field.value() instanceof Item.Scalar scalar) {
            return Optional.of(scalar.text());
        }
        if (key.startsWith("keywords")
                && field.value() instanceof Item.Sequence list
                && list.items().stream().allMatch(Item.Scalar.class::isInstance)) {
            return Optional.of(list.items().stream()
                    .map(word -> ((Item.Scalar) word).text())
                    .collect(Collectors.joining(", ")));
        }
        diagnostics.error(
                field.place(),
                key + " needs a text, found " + field.value().description(),
                "put quotes round the text");
        return Optional.empty();
    }
}
