package dev.mechsheet.machines;

import dev.mechsheet.elements.BeamCalculator;
import dev.mechsheet.elements.BucklingCalculator;
import dev.mechsheet.elements.DecisionMatrixCalculator;
import dev.mechsheet.elements.HydraulicCylinderCalculator;
import dev.mechsheet.elements.PinCalculator;
import dev.mechsheet.elements.PlainBearingCalculator;
import dev.mechsheet.elements.PowerScrewCalculator;
import dev.mechsheet.elements.RollingBearingCalculator;
import dev.mechsheet.elements.SectionCalculator;
import dev.mechsheet.elements.WeldCalculator;
import dev.mechsheet.elements.bolt.PreloadedBoltCalculator;
import dev.mechsheet.machines.elevator.ElevatorJoint;
import dev.mechsheet.machines.ramp.LiftingRamp;
import dev.mechsheet.machines.screwjack.ScrewJack;
import dev.mechsheet.sheet.Calculator;
import java.util.List;

/** Every calculator that a parameter file can name. */
public final class Calculators {
    public static final List<Calculator> ALL = List.of(
            new ScrewJack(),
            new ElevatorJoint(),
            new LiftingRamp(),
            new PowerScrewCalculator(),
            new BucklingCalculator(),
            new PreloadedBoltCalculator(),
            new SectionCalculator(),
            new BeamCalculator(),
            new WeldCalculator(),
            new PinCalculator(),
            new PlainBearingCalculator(),
            new RollingBearingCalculator(),
            new HydraulicCylinderCalculator(),
            new DecisionMatrixCalculator());

    private Calculators() {}
}
