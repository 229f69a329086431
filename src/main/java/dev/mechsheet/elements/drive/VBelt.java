package dev.mechsheet.elements.drive;

import static dev.mechsheet.catalog.Sources.DECKER;
import static dev.mechsheet.catalog.Sources.JAGUNIC;
import static dev.mechsheet.catalog.Sources.JINDAL;
import static dev.mechsheet.catalog.Sources.OPTIBELT;
import static dev.mechsheet.sheet.Domain.range;
import static dev.mechsheet.sheet.Reference.DEFINITION;
import static dev.mechsheet.sheet.Reference.DESIGN_RULE;
import static dev.mechsheet.sheet.Reference.STATICS;

import dev.mechsheet.catalog.BeltSection;
import dev.mechsheet.sheet.Amount;
import dev.mechsheet.sheet.Calculator;
import dev.mechsheet.sheet.Domain;
import dev.mechsheet.sheet.Entry;
import dev.mechsheet.sheet.Input;
import dev.mechsheet.sheet.Pin;
import dev.mechsheet.sheet.Reference;
import dev.mechsheet.sheet.Series;
import dev.mechsheet.sheet.Sheet;
import dev.mechsheet.sheet.Value;
import java.util.List;
import java.util.stream.Stream;

/** A set of narrow V-belts, sized by the rating of one. */
public final class VBelt implements Calculator {
    private static final String NAME = "v-belt";

    private static final Input SERVICE_FACTOR =
            Input.number("service_factor", "c", 1.2, range(1, 2.5, "")).of(NAME);
    public static final Input MOST_BELTS =
            Input.number("max_count", "z_max", 10, Domain.whole(1, 30)).of(NAME);

    private static final Input FRICTION =
            Input.number("friction", "mu", 0.28, range(0.1, 0.8, "")).optional();
    private static final Input MASS =
            Input.number("belt_mass", "m'", 0.12, range(0.01, 2, "kg/m")).optional();
    private static final Input GROOVE = Input.number("groove_half_angle", "alpha", 19, range(16, 20, "deg"));

    private static final Series LENGTHS =
            Series.of("mm", 800, 900, 1000, 1120, 1250, 1400, 1600, 1800, 2000, 2240, 2500, 2800, 3150, 3550, 4000);

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public List<Input> inputs() {
        return Duty.inputs(SERVICE_FACTOR, MOST_BELTS, FRICTION, MASS, GROOVE);
    }

    @Override
    public List<Pin> pins() {
        return pins("");
    }

    public static List<Pin> pins(String prefix) {
        return OpenBelt.pins(
                prefix,
                new Pin("designation", BeltSection.ALL.options()),
                new Pin("length", range(400, 20_000, "mm")),
                new Pin("count", Domain.whole(1, 100)));
    }

    @Override
    public void calculate(Sheet sheet) {
        sheet.inputs().requireTogether(FRICTION, MASS);
        sheet.remark(Entry.Purpose.NOT_CHECKED, "not_checked");
        sheet.chapter("chapter");
        Drive drive = design(sheet, Duty.read(sheet), sheet.input(SERVICE_FACTOR), sheet.input(MOST_BELTS));
        drive.show(sheet);
        if (sheet.given(FRICTION)) {
            Sheet forces = drive.sheet();
            forces.chapter("chapter.forces");
            Stream.of(FRICTION, MASS, GROOVE).forEach(forces::input);
            forces.step("tension_ratio", "q = exp(mu*pi*beta/(180 deg*sin(alpha)))", "", JINDAL);
            forces.step("centrifugal_force", "F_c = m'*v^2", "N", JINDAL);
            forces.step("slack_force", "F_2 = F/(z*(q - 1)) + F_c", "N", JINDAL);
            forces.headline(forces.step("tight_force", "F_1 = F_2 + F/z", "N", STATICS));
        }
    }

    public static Drive design(Sheet caller, Duty duty, Value serviceFactor, Value mostBelts) {
        Sheet sheet = duty.on(caller, NAME);
        sheet.let("c", serviceFactor);
        sheet.let("z_max", mostBelts);
        BeltSection section =
                sheet.select("designation", BeltSection.ALL.rows(sheet)).firstOrLast(VBelt::verify);
        verify(sheet, section);
        return new Drive(sheet, sheet.text("size", sheet.value("z"), section.name()), true);
    }

    private static void verify(Sheet sheet, BeltSection section) {
        List<Reference> sources = section.origin().sources();
        sheet.fact("small_pulley.pitch_diameter", "d_1", section.pulley(), sources);
        sheet.round("large_pulley.pitch_diameter", "d_2 = i*d_1", DEFINITION).nearest("1 mm");
        OpenBelt belt = new OpenBelt(sheet, 0.7, 0.7);
        sheet.round("length", "L >= L_req", DESIGN_RULE).fromOrLargest(LENGTHS);
        belt.fit("");
        belt.rating(section.power(), sources);
        sheet.fact("base_length", "L_0", section.baseLength(), sources);
        sheet.fact("length_slope", "s", section.lengthSlope(), sources);
        sheet.step("wrap_factor", "c_1 = 1.25*(1 - 5^(-beta/(180 deg)))", "", JAGUNIC);
        sheet.step("length_factor", "c_3 = 1 + s*ln(L/L_0)", "", JAGUNIC);
        sheet.step("required_count", "z_req = c*P/(P_N*c_1*c_3)", "", DECKER);
        sheet.round("count", "z >= z_req", DECKER).upTo("1");
        sheet.check("count", "z_req <= z <= z_max", DECKER);
        sheet.step("bending_frequency", "f = 2*v/L", "1/s", DECKER);
        sheet.fact("frequency_limit", "f_max", Amount.of(100, "1/s"), List.of(OPTIBELT));
        sheet.check("bending_frequency", "f <= f_max", OPTIBELT);
        sheet.fact("groove_pitch", "e", section.groovePitch(), sources);
        sheet.step("width", "b = z*e", "mm", DEFINITION);
    }
}
