package dev.mechsheet.elements.shaft;

import static dev.mechsheet.catalog.Sources.DECKER;
import static dev.mechsheet.sheet.Domain.range;
import static dev.mechsheet.sheet.Reference.DEFINITION;

import dev.mechsheet.catalog.FlexibleCoupling;
import dev.mechsheet.sheet.Calculator;
import dev.mechsheet.sheet.Check;
import dev.mechsheet.sheet.Domain;
import dev.mechsheet.sheet.Entry;
import dev.mechsheet.sheet.Input;
import dev.mechsheet.sheet.Pin;
import dev.mechsheet.sheet.Reference;
import dev.mechsheet.sheet.Setting;
import dev.mechsheet.sheet.Sheet;
import dev.mechsheet.sheet.Value;
import java.util.List;
import java.util.stream.Collectors;

/** A flexible coupling, chosen for a shock torque and the shafts that it joins. */
public final class Coupling implements Calculator {
    private static final String NAME = "coupling";

    public static final Input SHOCK =
            Input.number("shock_factor", "k_s", 2.8, range(1, 5, "")).of(NAME);

    private static final Input TORQUE =
            Input.number("torque", "T", 150, range(0.1, 200_000, "N*m")).required();
    private static final Input SHAFTS = Input.list(
                    "shaft_diameters",
                    "d",
                    new Domain.Listing(range(3, 500, "mm"), 1, 2),
                    Setting.numbers("mm", 38, 42))
            .required();
    private static final Input SPEED =
            Input.number("speed", "n", 1450, range(1, 20_000, "rpm")).required();

    /** A chosen coupling, with the figures that its shafts must suit. */
    public record Chosen(String name, Value leastBore, Value greatestBore, Value hubLength) {
        /** Checks one more shaft against the range of the bores. */
        public Check checkBore(Sheet caller, Value shaft) {
            Sheet sheet = caller.element(NAME);
            sheet.know(leastBore, greatestBore);
            return Coupling.checkBore(sheet, List.of(shaft));
        }
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public List<Input> inputs() {
        return List.of(TORQUE, SHAFTS, SPEED, SHOCK);
    }

    @Override
    public List<Pin> pins() {
        return List.of(new Pin("designation", FlexibleCoupling.ALL.options()));
    }

    @Override
    public void calculate(Sheet sheet) {
        sheet.remark(Entry.Purpose.NOT_CHECKED, "not_checked");
        sheet.chapter("chapter");
        sheet.headline(design(
                        sheet,
                        sheet.input(TORQUE),
                        sheet.input(SHOCK),
                        sheet.inputs().values(SHAFTS),
                        sheet.input(SPEED))
                .hubLength);
    }

    public static Chosen design(Sheet caller, Value torque, Value shockFactor, List<Value> shafts, Value speed) {
        Sheet sheet = caller.element(NAME);
        sheet.let("T", torque);
        sheet.let("k_s", shockFactor);
        sheet.step("torque", "T_s = k_s*T", "N*m", DECKER);
        FlexibleCoupling row = sheet.select("designation", FlexibleCoupling.ALL.rows(sheet))
                .firstOrLast((scratch, candidate) -> verify(scratch, candidate, shafts));
        verify(sheet, row, shafts);
        // No check: the catalogue's speeds carry a footnote that its quotation has lost.
        if (row.speed().quantity().below(speed.quantity())) {
            sheet.remark(Entry.Purpose.NOTE, "fast", speed, row.speed());
        }
        return new Chosen(
                row.name(),
                sheet.value("d_min"),
                sheet.value("d_max"),
                sheet.fact("hub_length", "l_h", row.hubLength(), row.origin().sources()));
    }

    private static void verify(Sheet sheet, FlexibleCoupling row, List<Value> shafts) {
        List<Reference> sources = row.origin().sources();
        sheet.fact("nominal_torque", "T_N", row.torque(), sources);
        sheet.check("torque", "T_s <= T_N", DECKER);
        sheet.fact("min_bore", "d_min", row.leastBore(), sources);
        sheet.fact("max_bore", "d_max", row.greatestBore(), sources);
        checkBore(sheet, shafts);
    }

    private static Check checkBore(Sheet sheet, List<Value> shafts) {
        shafts.forEach(sheet::know);
        return sheet.check(
                "bore",
                shafts.stream()
                        .map(shaft -> "d_min <= " + shaft.symbol() + " <= d_max")
                        .collect(Collectors.joining(" and ")),
                DEFINITION);
    }
}
