package dev.mechsheet.machines;

import dev.mechsheet.sheet.Amount;
import dev.mechsheet.sheet.Calculator;
import dev.mechsheet.sheet.Domain;
import dev.mechsheet.sheet.Input;
import dev.mechsheet.sheet.Setting;
import dev.mechsheet.sheet.Task;
import dev.mechsheet.units.Quantity;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;

/** Seeded tasks for a calculator: every required input and some of the others, anywhere in their ranges. */
final class RandomTasks {
    private final Calculator calculator;
    private final Random random;

    RandomTasks(Calculator calculator, long seed) {
        this.calculator = calculator;
        this.random = new Random(seed);
    }

    Task next() {
        double share = random.nextDouble();
        Map<String, Setting> inputs = new LinkedHashMap<>();
        for (Input input : calculator.inputs()) {
            boolean likely = input.presence() == Input.Presence.SUGGESTED && random.nextBoolean();
            if (input.presence() == Input.Presence.REQUIRED || likely || random.nextDouble() < share) {
                inputs.put(input.key(), setting(input.domain()));
            }
        }
        return new Task(calculator, inputs, Map.of());
    }

    private Setting setting(Domain domain) {
        if (domain instanceof Domain.Options options) {
            return new Setting.Name(
                    options.names().get(random.nextInt(options.names().size())));
        }
        Domain.Range range = (Domain.Range) domain;
        // Ends of ranges are where faults hide, so they come up often.
        double share = Math.max(0, Math.min(1, 1.2 * random.nextDouble() - 0.1));
        double number = range.least() > 0
                ? range.least() * Math.pow(range.greatest() / range.least(), share)
                : range.least() + share * (range.greatest() - range.least());
        double typed = range.whole()
                ? Math.round(number)
                : new BigDecimal(number).round(new MathContext(5)).doubleValue();
        return new Setting.Measure(new Amount(Quantity.of(typed, range.unit()), range.unit()));
    }
}
