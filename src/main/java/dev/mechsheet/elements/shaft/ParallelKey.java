package dev.mechsheet.elements.shaft;

import static dev.mechsheet.catalog.Sources.DECKER;
import static dev.mechsheet.catalog.Sources.DIN_6885;
import static dev.mechsheet.sheet.Domain.range;
import static dev.mechsheet.sheet.Reference.DEFINITION;
import static dev.mechsheet.sheet.Reference.DESIGN_RULE;
import static dev.mechsheet.sheet.Reference.STATICS;

import dev.mechsheet.catalog.KeySection;
import dev.mechsheet.sheet.Calculator;
import dev.mechsheet.sheet.Entry;
import dev.mechsheet.sheet.Input;
import dev.mechsheet.sheet.Message;
import dev.mechsheet.sheet.Pin;
import dev.mechsheet.sheet.Series;
import dev.mechsheet.sheet.Sheet;
import dev.mechsheet.sheet.Value;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A parallel key with round ends, sized by the pressure on its flank. */
public final class ParallelKey implements Calculator {
    private static final String NAME = "parallel-key";

    public static final Input PRESSURE = Input.number("allowable_pressure", "p_allow", 100, range(40, 250, "N/mm^2"))
            .of(NAME);
    public static final Series USUAL_LENGTHS =
            Series.of("mm", 20, 22, 25, 28, 32, 36, 40, 45, 50, 56, 63, 70, 80, 90, 100, 110, 125, 140, 160);

    private static final Series LENGTHS = new Series(
            USUAL_LENGTHS.unit(),
            Stream.of(
                            List.of(6.0, 8.0, 10.0, 12.0, 14.0, 16.0, 18.0),
                            USUAL_LENGTHS.numbers(),
                            List.of(180.0, 200.0, 220.0, 250.0, 280.0, 320.0, 360.0, 400.0))
                    .flatMap(List::stream)
                    .toList());

    private static final Input TORQUE =
            Input.number("torque", "T", 150, range(0.1, 200_000, "N*m")).required();
    private static final Input DIAMETER =
            Input.number("diameter", "d", 28, range(7, 200, "mm")).required();
    private static final Input HUB =
            Input.number("hub_length", "l_max", 50, range(5, 1000, "mm")).optional();
    private static final Input HEIGHT =
            Input.number("bearing_height", "h_c", 3.3, range(0.5, 25, "mm")).optional();
    private static final Input SHEAR = Input.number("allowable_shear", "tau_allow", 100, range(10, 400, "N/mm^2"))
            .optional();

    /** A designed key, with its length in millimetres and its designation. */
    public record Chosen(KeySection section, double length, Message size) {}

    /** What a key carries, on what shaft, and what pressure its hub allows. */
    public record Load(Value torque, Value diameter, Value allowablePressure) {}

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public List<Input> inputs() {
        return List.of(TORQUE, DIAMETER, PRESSURE, HUB, HEIGHT, SHEAR);
    }

    @Override
    public List<Pin> pins() {
        return pins("");
    }

    public static List<Pin> pins(String prefix) {
        return List.of(
                new Pin(prefix + "section", KeySection.ALL.options()),
                new Pin(prefix + "length", range(3, 1000, "mm")));
    }

    @Override
    public void calculate(Sheet sheet) {
        sheet.remark(Entry.Purpose.ASSUMPTION, "assumption");
        sheet.remark(Entry.Purpose.NOT_CHECKED, "not_checked");
        sheet.chapter("chapter");
        KeySection section =
                section(sheet, new Load(sheet.input(TORQUE), sheet.input(DIAMETER), sheet.input(PRESSURE)));
        if (sheet.given(HEIGHT)
                && section.height().quantity().atMost(sheet.input(HEIGHT).quantity())) {
            throw sheet.inputs()
                    .refuse(HEIGHT, "the key is only " + section.height() + " high", "give less, or remove this line");
        }
        pressureLength(sheet, sheet.given(HEIGHT));
        if (sheet.given(SHEAR)) {
            sheet.input(SHEAR);
            sheet.step("shear_length", "l_s = F_k/(b_k*tau_allow)", "mm", DEFINITION);
        }
        length(
                sheet,
                sheet.given(SHEAR) ? "max(l_p, l_s)" : "l_p",
                LENGTHS,
                sheet.given(HUB) ? sheet.input(HUB) : null);
        if (sheet.given(SHEAR)) {
            sheet.step("shear_stress", "tau = F_k/(b_k*(l_k - b_k))", "N/mm^2", DEFINITION);
            sheet.check("shear", "tau <= tau_allow", DEFINITION);
        }
        sheet.headline(sheet.value("b_k"), sheet.value("h_k"), sheet.value("l_k"));
    }

    /** Designs a key that bears on half its height and must fit into {@code room}. */
    public static Chosen design(Sheet caller, Load load, Series lengths, Value room) {
        Sheet sheet = caller.element(NAME);
        KeySection section = section(sheet, load);
        pressureLength(sheet, false);
        length(sheet, "l_p", lengths, room);
        return new Chosen(
                section, sheet.value("l_k").magnitude(), sheet.text("size", section.name(), sheet.value("l_k")));
    }

    private static KeySection section(Sheet sheet, Load load) {
        sheet.let("T", load.torque);
        sheet.let("d", load.diameter);
        sheet.let("p_allow", load.allowablePressure);
        KeySection section = sheet.select("section", KeySection.ALL.rows())
                .among(row ->
                        load.diameter.quantity().atMost(row.greatestShaft().quantity()))
                .first((scratch, row) -> List.of());
        sheet.fact("width", "b_k", section.width(), section.origin().sources());
        sheet.fact("height", "h_k", section.height(), section.origin().sources());
        if (!sheet.compare("b_k < d").holds()) {
            sheet.refusePin("section", "this key is as wide as its shaft", "adopt a smaller one, or remove this line");
        }
        sheet.step("force", "F_k = 2*T/d", "N", STATICS);
        return section;
    }

    private static void pressureLength(Sheet sheet, boolean heightIsKnown) {
        if (!heightIsKnown) {
            sheet.step("bearing_height", "h_c = 0.5*h_k", "mm", DECKER);
        }
        sheet.step("pressure_length", "l_p = F_k/(h_c*p_allow)", "mm", DECKER);
    }

    private static void length(Sheet sheet, String bearingLength, Series lengths, @Nullable Value room) {
        sheet.step("required_length", "l_req = " + bearingLength + " + b_k", "mm", DECKER);
        sheet.round("length", "l_k >= l_req", DIN_6885)
                .above("b_k", "the key's width")
                .fromOrLargest(lengths);
        if (room != null) {
            sheet.let("l_max", room);
            sheet.check("length", "l_k <= l_max", DESIGN_RULE);
        }
        sheet.step("pressure", "p = F_k/(h_c*(l_k - b_k))", "N/mm^2", DECKER);
        sheet.check("pressure", "p <= p_allow", DECKER);
    }
}
