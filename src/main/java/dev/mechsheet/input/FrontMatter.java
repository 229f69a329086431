package dev.mechsheet.input;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the user says about the document itself.
 *
 * @param texts by the keys of {@link #TEXT_KEYS}
 * @param logo a data URI of a PNG or JPEG picture
 */
public record FrontMatter(
        Map<String, String> texts, @Nullable String logo) {
    public static final List<String> TEXT_KEYS =
            List.of("title", "subtitle", "author", "mentor", "institution", "course", "place", "date", "abstract");

    /** The text for a key, or an empty one. */
    public String text(String key) {
        return texts.getOrDefault(key, "");
    }
}
