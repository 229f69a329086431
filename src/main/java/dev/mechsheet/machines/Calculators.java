package dev.mechsheet.machines;

import dev.mechsheet.elements.BucklingCalculator;
import dev.mechsheet.elements.PowerScrewCalculator;
import dev.mechsheet.machines.screwjack.ScrewJack;
import dev.mechsheet.sheet.Calculator;
import java.util.List;

/** Every calculator that a parameter file can name. */
public final class Calculators {
    public static final List<Calculator> ALL =
            List.of(new ScrewJack(), new PowerScrewCalculator(), new BucklingCalculator());

    private Calculators() {}
}
