package dev.mechsheet.sheet;

import java.util.Map;

/** A calculator with the inputs and pins that a user has set, each within its domain. */
public record Task(Calculator calculator, Map<String, Setting> inputs, Map<String, Setting> pins) {

    /** Calculates as far as a design exists. */
    public Calculation run() {
        Journal journal = new Journal(this, pins);
        Sheet sheet = new Sheet(journal, calculator.name());
        try {
            sheet.attempt(() -> calculator.calculate(sheet));
        } catch (Refused refused) {
            // The journal holds the objection.
        }
        return new Calculation(this, journal.records(), journal.inputsRead(), journal.objections());
    }
}
