package dev.mechsheet.elements;

import dev.mechsheet.catalog.Bearing;
import dev.mechsheet.catalog.Sources;
import dev.mechsheet.sheet.Check;
import dev.mechsheet.sheet.Reference;
import dev.mechsheet.sheet.Sheet;
import dev.mechsheet.sheet.Value;

/** A rolling bearing under a load. */
public final class RollingBearing {
    private static final String NAME = "rolling-bearing";

    private final Sheet sheet;
    private final Bearing bearing;

    public RollingBearing(Sheet caller, Bearing bearing) {
        this.sheet = caller.element(NAME);
        this.bearing = bearing;
    }

    /** Checks the bearing against lasting dents, which is all that matters at rest or at hand speed. */
    public Check checkStatic(Value load, Value requiredSafety) {
        sheet.let("P_0", load);
        sheet.let("s_0", requiredSafety);
        sheet.fact(
                "static_rating", "C_0", bearing.staticRating(), bearing.origin().sources());
        sheet.step("static.safety", "s_0,act = C_0/P_0", "", Reference.DEFINITION);
        return sheet.check("static", "s_0,act >= s_0", Sources.NSK);
    }
}
