package dev.mechsheet.input;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the command line or a program sets over a file.
 *
 * @param language a language code, or null to keep the file's
 */
public record Overrides(@Nullable String language, Map<String, String> inputs, Map<String, String> pins) {
    public static final Overrides NONE = new Overrides(null, Map.of(), Map.of());
}
