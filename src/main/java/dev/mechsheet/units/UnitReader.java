package dev.mechsheet.units;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The named units, and the reading of their products and quotients. */
final class UnitReader {
    private static final Pattern PART = Pattern.compile("([*/]?)([A-Za-z%]+)(?:\\^?(-?[1-9]))?");
    private static final double INCH = 25.4;
    private static final double POUND = 0.45359237e-3;
    private static final double POUND_FORCE = 4.4482216152605;

    private static final Map<String, Quantity> NAMED = named();
    private static final Pattern TURNS_A_MINUTE = Pattern.compile("(?:o|ob|obr|okr|r|rev|U)/min|RPM");
    private static final Pattern JOINED_TORQUE = Pattern.compile("^(k?N|daN)(mm|cm|m)(?![a-z])");
    private static final Map<String, String> SPELLINGS = Map.of(
            "inch", "in", "inches", "in", "feet", "ft", "lbs", "lb", "lbm", "lb", "kips", "kip", "sec", "s", "HP", "hp",
            "degrees", "deg");

    private UnitReader() {}

    static Optional<Unit> read(String typed) {
        String ascii = toAscii(typed);
        String text = TURNS_A_MINUTE.matcher(ascii).matches()
                ? "rpm"
                : JOINED_TORQUE.matcher(ascii).replaceFirst("$1*$2");
        boolean reciprocal = text.startsWith("1/");
        List<Unit.Part> parts = new ArrayList<>();
        Matcher matcher = PART.matcher(text);
        for (int at = reciprocal ? 1 : 0; at < text.length(); at = matcher.end()) {
            if (!matcher.region(at, text.length()).lookingAt()
                    || !NAMED.containsKey(spelt(matcher.group(2)))
                    || matcher.group(1).isEmpty() != (at == 0)) {
                return Optional.empty();
            }
            int power = matcher.group(3) == null ? 1 : Integer.parseInt(matcher.group(3));
            parts.add(new Unit.Part(spelt(matcher.group(2)), matcher.group(1).equals("/") ? -power : power));
        }
        return product(parts);
    }

    static Optional<Unit> product(List<Unit.Part> parts) {
        double factor = 1;
        Dimension dimension = Dimension.NONE;
        for (Unit.Part part : parts) {
            Quantity size = Objects.requireNonNull(NAMED.get(part.name()));
            Optional<Dimension> raised = size.dimension().power(part.power());
            if (raised.isEmpty()) {
                return Optional.empty();
            }
            factor *= Math.pow(size.magnitude(), part.power());
            dimension = dimension.times(raised.get());
        }
        return factor > 0 && Double.isFinite(factor)
                ? Optional.of(new Unit(parts, factor, dimension))
                : Optional.empty();
    }

    private static String spelt(String name) {
        return SPELLINGS.getOrDefault(name, name);
    }

    private static String toAscii(String typed) {
        // The compatibility form turns superscripts into digits and the micro sign into a Greek letter.
        return Normalizer.normalize(
                        typed.replace('º', '°').replace('˚', '°').replaceAll("^[\"″”]$", "in"), Normalizer.Form.NFKC)
                .replace("°", "deg")
                .replace('μ', 'u')
                .replace('−', '-')
                .replace('–', '-')
                .replace('·', '*')
                .replace('⋅', '*');
    }

    private static Map<String, Quantity> named() {
        Map<String, Quantity> units = new HashMap<>();
        add(units, Dimension.NONE, Map.of("%", 0.01));
        add(units, Dimension.ANGLE, Map.of("rad", 1.0, "deg", Math.PI / 180));
        add(units, Dimension.LENGTH, Map.of("um", 1e-3, "mm", 1.0, "cm", 10.0, "dm", 100.0, "m", 1e3, "km", 1e6));
        add(units, Dimension.LENGTH, Map.of("in", INCH, "ft", 12 * INCH));
        add(units, Dimension.of(3, 0, 0), Map.of("L", 1e6));
        add(units, Dimension.of(0, 1, 0), Map.of("kg", 1e-3, "t", 1.0, "lb", POUND));
        add(units, Dimension.of(0, 0, 1), Map.of("s", 1.0, "min", 60.0, "h", 3600.0));
        add(units, Dimension.of(0, 0, -1), Map.of("rpm", 1.0 / 60, "Hz", 1.0));
        add(units, Dimension.of(1, 1, -2), Map.of("N", 1.0, "daN", 10.0, "kN", 1e3, "MN", 1e6));
        add(units, Dimension.of(1, 1, -2), Map.of("lbf", POUND_FORCE, "kip", 1e3 * POUND_FORCE));
        add(units, Dimension.of(-1, 1, -2), Map.of("Pa", 1e-6, "kPa", 1e-3, "MPa", 1.0, "GPa", 1e3, "bar", 0.1));
        add(units, Dimension.of(-1, 1, -2), Map.of("psi", POUND_FORCE / INCH / INCH));
        add(units, Dimension.of(-1, 1, -2), Map.of("ksi", 1e3 * POUND_FORCE / INCH / INCH));
        add(units, Dimension.of(2, 1, -2), Map.of("J", 1e3, "kJ", 1e6));
        add(units, Dimension.of(2, 1, -3), Map.of("W", 1e3, "kW", 1e6, "MW", 1e9, "hp", 550 * 12 * INCH * POUND_FORCE));
        return Map.copyOf(units);
    }

    private static void add(Map<String, Quantity> units, Dimension dimension, Map<String, Double> sizes) {
        sizes.forEach((name, size) -> units.put(name, new Quantity(size, dimension)));
    }
}
