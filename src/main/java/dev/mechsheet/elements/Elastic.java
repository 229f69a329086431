package dev.mechsheet.elements;

import static dev.mechsheet.sheet.Domain.range;

import dev.mechsheet.sheet.Domain;
import dev.mechsheet.sheet.Input;
import dev.mechsheet.sheet.Sheet;
import java.util.List;

/** The inputs that a frame and a solid share: a linearly elastic material, its weight, and a limit to its movement. */
public final class Elastic {
    public static final Input MODULUS = number("elastic_modulus", "E", 210_000, range(1000, 700_000, "N/mm^2"));
    public static final Input POISSON = number("poisson_ratio", "nu", 0.3, range(0, 0.5, ""));
    public static final Input DENSITY = number("density", "rho", 7850, range(0, 25_000, "kg/m^3"));
    public static final Input GRAVITY = number("gravity", "g", 9.81, range(0, 100, "m/s^2"));
    public static final List<Input> INPUTS = List.of(MODULUS, POISSON, DENSITY, GRAVITY);

    public static final Input ALLOWABLE_DISPLACEMENT = number(
                    "allowable_displacement", "w_allow", 10, range(0.001, 1000, "mm"))
            .optional();

    private Elastic() {}

    /** The weight of a cubic millimetre. */
    public static double specificWeight(Sheet sheet) {
        return sheet.input(DENSITY).magnitude() * sheet.input(GRAVITY).magnitude();
    }

    private static Input number(String key, String symbol, double usual, Domain.Range range) {
        return Input.number(key, symbol, usual, range).of("frame");
    }
}
