package dev.mechsheet.catalog;

import dev.mechsheet.sheet.Reference;

/** The published works that steps cite. Their full titles are in the {@code references} texts. */
public final class Sources {
    public static final Reference JACK_EXAMPLE = Reference.work("jack_example");
    public static final Reference ISO_2904 = Reference.work("iso_2904");
    public static final Reference NSK = Reference.work("nsk");
    public static final Reference SHIGLEY = Reference.work("shigley");
    public static final Reference HIBBELER = Reference.work("hibbeler");
    public static final Reference SINGH = Reference.work("singh");

    private Sources() {}
}
