package dev.mechsheet.render;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The files that a build can write. */
public enum Format {
    PDF,
    HTML,
    JSON,
    /** The bill of materials. */
    CSV,
    /** One file for each drawing. */
    DXF;

    public static Optional<Format> of(String name) {
        return Arrays.stream(values())
                .filter(format -> format.extension().equalsIgnoreCase(name.strip()))
                .findFirst();
    }

    public String extension() {
        return name().toLowerCase(Locale.ROOT);
    }
}
