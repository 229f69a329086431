package dev.mechsheet.units;

import java.util.Arrays;
import java.util.Optional;

/** The kinds of quantity that have a name, for messages and for reading a value given in another unit. */
public enum Kind {
    NUMBER("a plain number", ""),
    ANGLE("an angle", "deg"),
    LENGTH("a length", "m"),
    AREA("an area", "m^2"),
    SECTION_MODULUS("a volume or section modulus", "m^3"),
    SECOND_MOMENT("a second moment of area", "m^4"),
    MASS("a mass", "kg"),
    TIME("a time", "s"),
    SPEED("a speed", "m/s"),
    ACCELERATION("an acceleration", "m/s^2"),
    ROTATIONAL_SPEED("a rotational speed", "1/s"),
    ANGULAR_VELOCITY("an angular velocity", "rad/s"),
    FORCE("a force", "N"),
    STRESS("a stress or pressure", "N/m^2"),
    TORQUE("a torque", "N*m"),
    POWER("a power", "W");

    private final String phrase;
    private final String siUnit;

    Kind(String phrase, String siUnit) {
        this.phrase = phrase;
        this.siUnit = siUnit;
    }

    Unit siUnit() {
        return Unit.of(siUnit);
    }

    static Optional<Kind> of(Dimension dimension) {
        return Arrays.stream(values())
                .filter(kind -> kind.siUnit().dimension().equals(dimension))
                .findFirst();
    }

    /** Names a dimension for a message: "a force", or "a quantity in kg*m". */
    public static String describe(Dimension dimension) {
        return of(dimension).map(kind -> kind.phrase).orElseGet(() -> "a quantity in " + UnitSet.SI.unitOf(dimension));
    }

    /** Names what a unit measures; unlike a dimension, it tells an energy from a torque. */
    public static String describe(Unit unit) {
        return isEnergy(unit) ? "an energy" : describe(unit.dimension());
    }

    /**
     * Reads a value given in one unit where another is expected, if both measure the same kind of thing. An angular
     * velocity given for a rotational speed is divided by 2π; joules are not accepted as a torque.
     */
    public static Optional<Quantity> convert(double value, Unit given, Unit expected) {
        Quantity quantity = Quantity.of(value, given);
        if (ANGULAR_VELOCITY.measures(given) && ROTATIONAL_SPEED.measures(expected)) {
            return Optional.of(new Quantity(quantity.magnitude() / (2 * Math.PI), expected.dimension()));
        }
        boolean sameKind = given.dimension().equals(expected.dimension()) && (isEnergy(expected) || !isEnergy(given));
        return sameKind ? Optional.of(quantity) : Optional.empty();
    }

    private boolean measures(Unit unit) {
        return siUnit().dimension().equals(unit.dimension());
    }

    private static boolean isEnergy(Unit unit) {
        return unit.parts().size() == 1 && unit.parts().get(0).name().endsWith("J");
    }
}
