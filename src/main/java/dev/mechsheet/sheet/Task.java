package dev.mechsheet.sheet;

import dev.mechsheet.formula.Symbol;
import java.util.Map;
import java.util.Optional;

/** A calculator with the inputs and pins that a user has set, each within its domain. */
public record Task(Calculator calculator, Map<String, Setting> inputs, Map<String, Setting> pins) {

    /** Calculates as far as a design exists. */
    public Calculation run() {
        Journal journal = new Journal(this, pins);
        Message stop = null;
        try {
            calculator.calculate(new Sheet(journal, calculator.name()));
        } catch (NoDesign none) {
            stop = none.reason();
        } catch (Refused refused) {
            // The journal holds the objection.
        }
        return new Calculation(this, journal.records(), journal.inputsRead(), journal.objections(), stop);
    }

    /** What an input is set to, by the user or by default. */
    public Optional<Setting> setting(Input input) {
        Setting given = inputs.get(input.key());
        return given == null && input.presence() == Input.Presence.DEFAULTED
                ? Optional.of(input.usual())
                : Optional.ofNullable(given);
    }

    /** The value of a numeric input that is set. */
    public Value value(Input input) {
        if (setting(input).orElse(null) instanceof Setting.Measure measure) {
            return new Value(idOf(input), Symbol.of(input.symbol()), measure.amount(), calculator.titleOf(input), true);
        }
        throw new IllegalStateException(input.key() + " is not set to a number");
    }

    /** The id by which steps link to an input; it differs from the key because a result may have that id. */
    public static String idOf(Input input) {
        return "inputs." + input.key();
    }
}
