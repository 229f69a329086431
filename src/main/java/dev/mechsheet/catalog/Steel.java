package dev.mechsheet.catalog;

/** What all steels have in common. */
public final class Steel {
    /** Nominal, in kilograms per cubic millimetre. */
    private static final double DENSITY = 7.85e-6;

    private Steel() {}

    public static double kilograms(double cubicMillimetres) {
        return DENSITY * cubicMillimetres;
    }
}
