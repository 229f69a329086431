package dev.mechsheet.machines;

import dev.mechsheet.elements.BeamCalculator;
import dev.mechsheet.elements.BucklingCalculator;
import dev.mechsheet.elements.DecisionMatrixCalculator;
import dev.mechsheet.elements.HydraulicCylinderCalculator;
import dev.mechsheet.elements.Motor;
import dev.mechsheet.elements.PinCalculator;
import dev.mechsheet.elements.PlainBearingCalculator;
import dev.mechsheet.elements.PowerScrewCalculator;
import dev.mechsheet.elements.RollingBearingCalculator;
import dev.mechsheet.elements.SectionCalculator;
import dev.mechsheet.elements.WeldCalculator;
import dev.mechsheet.elements.bolt.PreloadedBoltCalculator;
import dev.mechsheet.elements.drive.HtdBelt;
import dev.mechsheet.elements.drive.RollerChainCalculator;
import dev.mechsheet.elements.drive.TimingBelt;
import dev.mechsheet.elements.drive.VBelt;
import dev.mechsheet.elements.fit.Fit;
import dev.mechsheet.elements.fit.Tolerance;
import dev.mechsheet.elements.frame.FrameCalculator;
import dev.mechsheet.elements.gear.GearPairCalculator;
import dev.mechsheet.elements.shaft.Coupling;
import dev.mechsheet.elements.shaft.ParallelKey;
import dev.mechsheet.elements.shaft.ShaftCalculator;
import dev.mechsheet.elements.solid.SolidCalculator;
import dev.mechsheet.machines.elevator.ElevatorJoint;
import dev.mechsheet.machines.generator.TractorGenerator;
import dev.mechsheet.machines.lift.TwoPostLift;
import dev.mechsheet.machines.ramp.LiftingRamp;
import dev.mechsheet.machines.screwjack.ScrewJack;
import dev.mechsheet.sheet.Calculator;
import java.util.List;
import java.util.Optional;

/** Every calculator that a parameter file can name. */
public final class Calculators {
    public static final List<Calculator> ALL = List.of(
            new ScrewJack(),
            new ElevatorJoint(),
            new LiftingRamp(),
            new TwoPostLift(),
            new TractorGenerator(),
            new PowerScrewCalculator(),
            new BucklingCalculator(),
            new PreloadedBoltCalculator(),
            new SectionCalculator(),
            new BeamCalculator(),
            new FrameCalculator(),
            new SolidCalculator(),
            new WeldCalculator(),
            new PinCalculator(),
            new PlainBearingCalculator(),
            new RollingBearingCalculator(),
            new ShaftCalculator(),
            new ParallelKey(),
            new Tolerance(),
            new Fit(),
            new Coupling(),
            new Motor(),
            new GearPairCalculator(),
            new RollerChainCalculator(),
            new VBelt(),
            new TimingBelt(),
            new HtdBelt(),
            new HydraulicCylinderCalculator(),
            new DecisionMatrixCalculator());

    private Calculators() {}

    public static List<String> names() {
        return ALL.stream().map(Calculator::name).toList();
    }

    /** The calculator of a name, in any letter case. */
    public static Optional<Calculator> named(String name) {
        return ALL.stream()
                .filter(calculator -> calculator.name().equalsIgnoreCase(name))
                .findFirst();
    }
}
