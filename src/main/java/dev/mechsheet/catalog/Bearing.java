package dev.mechsheet.catalog;

import dev.mechsheet.sheet.Amount;
import dev.mechsheet.sheet.CatalogueRow;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A rolling bearing. Ratings differ between makers, so a row holds only for the maker that it names.
 *
 * @param factors the maker's load factors by their columns: f0 of a deep-groove bearing; e, y1, y2 and y0 of a
 *     spherical roller bearing
 * @param kilograms its mass, if the catalogue gives it
 */
public record Bearing(
        String name,
        Type type,
        Size size,
        Amount dynamicRating,
        Amount staticRating,
        Map<String, Double> factors,
        @Nullable Double kilograms,
        Origin origin)
        implements CatalogueRow {

    public static final Catalogue<Bearing> ALL = Catalogue.load("bearings.csv", Bearing::read);

    public enum Type {
        DEEP_GROOVE,
        SPHERICAL_ROLLER,
        THRUST_BALL
    }

    public record Size(Amount bore, Amount outerDiameter, Amount width) {}

    public Amount bore() {
        return size.bore();
    }

    public Amount outerDiameter() {
        return size.outerDiameter();
    }

    public Amount factor(String column) {
        return Amount.of(Objects.requireNonNull(factors.get(column), column), "");
    }

    /** The same bearing with seals on both sides, which has the same ratings. */
    public Bearing sealed() {
        return new Bearing(name + "-2RS1", type, size, dynamicRating, staticRating, factors, kilograms, origin);
    }

    private static Bearing read(CsvRow row) {
        return new Bearing(
                row.name(),
                Type.valueOf(row.text("type").toUpperCase(Locale.ROOT)),
                new Size(row.amount("bore", "mm"), row.amount("outer_diameter", "mm"), row.amount("width", "mm")),
                row.amount("dynamic_rating", "kN"),
                row.amount("static_rating", "kN"),
                Stream.of("f0", "e", "y1", "y2", "y0")
                        .filter(row::has)
                        .collect(Collectors.toUnmodifiableMap(column -> column, row::number)),
                row.has("mass") ? row.number("mass") : null,
                row.origin());
    }
}
