package dev.mechsheet.catalog;

import dev.mechsheet.sheet.Amount;
import dev.mechsheet.sheet.CatalogueRow;

/** A rolling bearing. Ratings differ between makers, so a row holds for the maker that its origin names. */
public record Bearing(String name, Amount bore, Amount outerDiameter, Amount width, Amount staticRating, Origin origin)
        implements CatalogueRow {

    public static final Catalogue<Bearing> ALL = Catalogue.load(
            "bearings.csv",
            row -> new Bearing(
                    row.name(),
                    row.amount("bore", "mm"),
                    row.amount("outer_diameter", "mm"),
                    row.amount("width", "mm"),
                    row.amount("static_rating", "kN"),
                    row.origin()));
}
