package dev.mechsheet.sheet;

import java.util.List;
import java.util.Map;

/** A calculator with the inputs and pins that a user has set, each within its domain, and their own catalogue rows. */
public record Task(
        Calculator calculator, Map<String, Setting> inputs, Map<String, Setting> pins, List<CatalogueRow> ownRows) {

    public Task(Calculator calculator, Map<String, Setting> inputs, Map<String, Setting> pins) {
        this(calculator, inputs, pins, List.of());
    }

    /** Calculates as far as a design exists. */
    public Calculation run() {
        Journal journal = new Journal(this, pins);
        Sheet sheet = new Sheet(journal, calculator.name());
        try {
            sheet.attempt(() -> calculator.calculate(sheet));
        } catch (Refused refused) {
            refused.objections().stream()
                    .filter(objection -> !journal.objections().contains(objection))
                    .forEach(journal::object);
        }
        return new Calculation(this, journal.records(), journal.inputsRead(), journal.objections());
    }
}
