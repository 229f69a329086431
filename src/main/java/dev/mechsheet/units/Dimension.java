package dev.mechsheet.units;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Exponents of length, mass, time and angle, counted in twelfths so that square, cube and fourth roots stay exact.
 *
 * <p>An angle is a dimension of its own, so that {@code sin(30)} and rad/s in place of rpm are caught. Beside a length
 * or a mass it counts as a number in radians: an angle times a radius is a length.
 */
public record Dimension(int length, int mass, int time, int angle) {
    private static final int ONE = 12;
    private static final double EXPONENT_TOLERANCE = 1e-9;
    private static final int LARGEST_EXPONENT = 100 * ONE;

    public static final Dimension NONE = of(0, 0, 0);
    public static final Dimension LENGTH = of(1, 0, 0);
    public static final Dimension ANGLE = new Dimension(0, 0, 0, ONE);

    public Dimension {
        if (length != 0 || mass != 0) {
            angle = 0;
        }
    }

    static Dimension of(int length, int mass, int time) {
        return new Dimension(length * ONE, mass * ONE, time * ONE, 0);
    }

    public Dimension times(Dimension other) {
        return new Dimension(length + other.length, mass + other.mass, time + other.time, angle + other.angle);
    }

    public Dimension over(Dimension other) {
        return new Dimension(length - other.length, mass - other.mass, time - other.time, angle - other.angle);
    }

    /** Raises to a power, if the result is still a dimension: there is none for mm^0.34. */
    public Optional<Dimension> power(double exponent) {
        int[] raised = {length, mass, time, angle};
        for (int i = 0; i < raised.length; i++) {
            double exact = raised[i] * exponent;
            if (Math.abs(exact - Math.rint(exact)) > EXPONENT_TOLERANCE || Math.abs(exact) > LARGEST_EXPONENT) {
                return Optional.empty();
            }
            raised[i] = (int) Math.rint(exact);
        }
        return Optional.of(new Dimension(raised[0], raised[1], raised[2], raised[3]));
    }

    public Dimension withoutAngle() {
        return new Dimension(length, mass, time, 0);
    }

    /** Whether newtons and a unit of length are enough to express this. */
    public boolean isForceAndLength() {
        return time == -2 * mass;
    }

    /** Written out, since the generated one is slow in a short run. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Dimension that
                && length == that.length
                && mass == that.mass
                && time == that.time
                && angle == that.angle;
    }

    @Override
    public int hashCode() {
        return ((length * 61 + mass) * 61 + time) * 61 + angle;
    }

    double lengthExponent() {
        return (double) length / ONE;
    }

    double massExponent() {
        return (double) mass / ONE;
    }

    double timeExponent() {
        return (double) time / ONE;
    }

    double angleExponent() {
        return (double) angle / ONE;
    }
}
