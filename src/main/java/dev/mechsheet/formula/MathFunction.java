package dev.mechsheet.formula;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The functions that a formula can call. */
public enum MathFunction {
    SQRT,
    CBRT,
    SIN,
    COS,
    TAN,
    ASIN,
    ACOS,
    ATAN,
    ATAN2,
    LN,
    LOG10,
    EXP,
    ABS,
    MIN,
    MAX,
    CEIL,
    FLOOR;

    static Optional<MathFunction> named(String name) {
        return Arrays.stream(values()).filter(f -> f.text().equals(name)).findFirst();
    }

    /** The name as formulas write it. */
    String text() {
        return name().toLowerCase(Locale.ROOT);
    }

    boolean takes(int arguments) {
        return switch (this) {
            case MIN, MAX -> arguments >= 2;
            case ATAN2 -> arguments == 2;
            default -> arguments == 1;
        };
    }
}
