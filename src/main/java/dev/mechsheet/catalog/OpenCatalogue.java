package dev.mechsheet.catalog;

import dev.mechsheet.sheet.CatalogueRow;
import java.util.Locale;

/** The catalogues to which a user can add rows. */
public enum OpenCatalogue {
    BEARINGS,
    CHAINS,
    COUPLINGS,
    CYLINDERS,
    MOTORS,
    V_BELTS;

    /** Its key in a parameter file. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    public CatalogueRow read(CsvRow row) {
        return switch (this) {
            case BEARINGS -> Bearing.readWhole(row);
            case CHAINS -> Chain.read(row);
            case COUPLINGS -> FlexibleCoupling.read(row);
            case CYLINDERS -> Cylinder.read(row);
            case MOTORS -> CageMotor.read(row);
            case V_BELTS -> BeltSection.read(row);
        };
    }
}
