package dev.mechsheet.elements;

import static dev.mechsheet.catalog.Sources.SATI;
import static dev.mechsheet.sheet.Domain.range;
import static dev.mechsheet.sheet.Reference.DEFINITION;

import dev.mechsheet.catalog.CageMotor;
import dev.mechsheet.formula.Relation;
import dev.mechsheet.sheet.Calculator;
import dev.mechsheet.sheet.Entry;
import dev.mechsheet.sheet.Input;
import dev.mechsheet.sheet.Pin;
import dev.mechsheet.sheet.Reference;
import dev.mechsheet.sheet.Selection;
import dev.mechsheet.sheet.Series;
import dev.mechsheet.sheet.Sheet;
import dev.mechsheet.sheet.Value;
import java.util.List;
import java.util.function.Predicate;

/** An electric machine's rating: the next standard power, or a catalogue motor of one synchronous speed. */
public final class Motor implements Calculator {
    private static final String NAME = "motor";

    public static final Series SYNCHRONOUS_SPEEDS = Series.of("rpm", 1500, 3000);

    private static final Series POWERS = Series.of("kW", 1.5, 2.2, 3, 4, 5.5, 7.5, 11, 15, 18.5, 22, 30);

    private static final Input TORQUE =
            Input.number("torque", "T", 200, range(0.1, 500_000, "N*m")).suggested();
    private static final Input SPEED =
            Input.number("speed", "n", 300, range(0.1, 6000, "rpm")).suggested();
    private static final Input POWER =
            Input.number("power", "P", 6, range(0.01, 500, "kW")).optional();
    private static final Input EFFICIENCY = Input.number("efficiency", "eta", 0.96, range(0.1, 1, ""));
    private static final Input SYNCHRONOUS =
            Input.oneOf("synchronous_speed", "n_s", SYNCHRONOUS_SPEEDS).optional();

    /** A catalogue motor with its rated figures and the diameter of its shaft. */
    public record Chosen(String name, Value power, Value speed, Value efficiency, Value shaft) {}

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public List<Input> inputs() {
        return List.of(TORQUE, SPEED, POWER, EFFICIENCY, SYNCHRONOUS);
    }

    @Override
    public List<Pin> pins() {
        return List.of(powerPin(""), new Pin("designation", CageMotor.ALL.options()));
    }

    public static Pin powerPin(String prefix) {
        return new Pin(prefix + "power", range(0.05, 1000, "kW"));
    }

    @Override
    public void calculate(Sheet sheet) {
        sheet.inputs().requireOneOf(TORQUE, POWER);
        sheet.inputs().requireTogether(TORQUE, SPEED);
        sheet.remark(Entry.Purpose.NOT_CHECKED, "not_checked");
        sheet.chapter("chapter");
        Value output = sheet.given(POWER) ? sheet.input(POWER) : output(sheet, sheet.input(TORQUE), sheet.input(SPEED));
        Value required = required(sheet, output, sheet.input(EFFICIENCY));
        if (sheet.given(SYNCHRONOUS)) {
            sheet.refusePin(
                    "power",
                    "a catalogue motor has its own power",
                    "adopt its designation, or remove synchronous_speed");
            Chosen motor = fromCatalogue(sheet, required, sheet.input(SYNCHRONOUS));
            sheet.know(motor.power, motor.speed);
            sheet.headline(motor.power, sheet.step("rated_torque", "T_N = P_N/(2*pi*n_N)", "N*m", DEFINITION));
        } else {
            sheet.refusePin("designation", "no catalogue motor is asked for", "set synchronous_speed, or adopt power");
            sheet.headline(fromSeries(sheet, required));
        }
    }

    /** The power that a load takes at a torque and a speed. */
    public static Value output(Sheet caller, Value torque, Value speed) {
        Sheet sheet = caller.element(NAME);
        sheet.let("T", torque);
        sheet.let("n", speed);
        return sheet.step("load_power", "P_L = 2*pi*n*T", "kW", DEFINITION);
    }

    /** The rating that is needed if only a share of it reaches the load. */
    public static Value required(Sheet caller, Value output, Value share) {
        Sheet sheet = caller.element(NAME);
        sheet.let("P", output);
        sheet.let("k", share);
        return sheet.step("required_power", "P_req = P/k", "kW", DEFINITION);
    }

    public static Value fromSeries(Sheet caller, Value required) {
        Sheet sheet = caller.element(NAME);
        sheet.let("P_req", required);
        Value power = sheet.round("power", "P_N >= P_req", SATI).from(POWERS);
        sheet.check("power", "P_N >= P_req", DEFINITION);
        return power;
    }

    public static Chosen fromCatalogue(Sheet caller, Value required, Value synchronousSpeed) {
        Sheet sheet = caller.element(NAME);
        sheet.let("P_req", required);
        Predicate<CageMotor> fits =
                row -> Relation.EQUALS.holds(row.synchronousSpeed().quantity(), synchronousSpeed.quantity());
        Selection<CageMotor> selection =
                sheet.select("designation", CageMotor.ALL.rows(sheet)).among(fits);
        if (selection.pinned().filter(fits.negate()).isPresent()) {
            sheet.refusePin(
                    "designation",
                    "its synchronous speed is not " + synchronousSpeed.amount(),
                    "adopt another, or remove this line");
        }
        CageMotor motor = selection.firstOrLast(Motor::verify);
        List<Reference> sources = motor.origin().sources();
        sheet.say(
                "figures",
                sheet.fact("rated_speed", "n_N", motor.ratedSpeed(), sources),
                sheet.fact("rated_efficiency", "eta_N", motor.efficiency(), sources),
                sheet.fact("shaft_diameter", "d_m", motor.shaft(), sources));
        verify(sheet, motor);
        return new Chosen(
                motor.name(), sheet.value("P_N"), sheet.value("n_N"), sheet.value("eta_N"), sheet.value("d_m"));
    }

    private static void verify(Sheet sheet, CageMotor motor) {
        sheet.fact("power", "P_N", motor.power(), motor.origin().sources());
        sheet.check("power", "P_N >= P_req", DEFINITION);
    }
}
