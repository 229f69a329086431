package dev.mechsheet.elements;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.mechsheet.testing.Run;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Bolts, welds and sections worked by others. Each test names its source; the tolerances allow for its rounding. */
class OutsideJointCasesTest {
    private static final double INCH = 25.4;
    private static final double KIP = 4448.2216;

    @TempDir
    Path folder;

    /** VDI 2230 part 1, table A1, as quoted by the bolt analysis tool BAT. */
    @ParameterizedTest
    @CsvSource({"M8, 640, 0.12, 18.6, 24.6", "M12, 940, 0.10, 64.8, 108", "M20, 660, 0.14, 127, 464"})
    void permissiblePreloadAndTorque(String thread, int strength, double friction, double preload, double torque)
            throws IOException {
        Run run = Run.calculate(folder, """
                calculator: preloaded-bolt
                inputs:
                  working_load: 2 kN
                  required_clamp_force: 1 kN
                  joint: {clamp_length: 60 mm, outer_diameter: 60 mm}
                  bolt.yield_strength: %d MPa
                  tightening: {thread_friction_min: %s, head_friction_min: %s}
                adopt:
                  thread: %s
                """.formatted(strength, friction, friction, thread));
        assertThat(run.value("permissible_preload", "N")).isCloseTo(1000 * preload, withinPercentage(0.5));
        assertThat(run.value("permissible_torque", "N*m")).isCloseTo(torque, withinPercentage(0.5));
    }

    /**
     * VDI 2230 part 1, example B1, as quoted by Cruncha. Its bolt sits in a tapped hole, which counts 0.33 d where a nut
     * counts 0.4 d; its cone, embedding and endurance limit follow other formulas than ours.
     */
    @Test
    void complianceOfAPistonBolt() throws IOException {
        Run run = Run.calculate(folder, """
                calculator: preloaded-bolt
                inputs:
                  working_load: 24.9 kN
                  required_clamp_force: 1 kN
                  joint: {clamp_length: 42 mm, outer_diameter: 80 mm}
                  bolt: {yield_strength: 940 MPa, elastic_modulus: 205 GPa}
                adopt:
                  thread: M12
                  free_thread_length: 18 mm
                """);
        double tappedHole =
                run.value("bolt_compliance", "mm/N") - (1 - 0.33 / 0.4) * run.value("compliance.nut", "mm/N");
        assertThat(tappedHole).isCloseTo(2.95e-6, withinPercentage(0.5));
        assertThat(run.value("permissible_preload", "N")).isCloseTo(64_800, withinPercentage(0.5));
    }

    /** The first validation example of ezweld. With a throat of one inch, a stress is a force per length. */
    @Test
    void twoUprightWeldsInShearAndBending() throws IOException {
        Run run = Run.calculate(folder, """
                calculator: weld
                inputs:
                  group: two_lines
                  height: %s mm
                  width: %s mm
                  shear_force: %s N
                  bending_moment: %s N*mm
                  allowable_stress: 160 MPa
                adopt:
                  throat: 25.4 mm
                """.formatted(8 * INCH, 6 * INCH, 50 * KIP, 120 * KIP * INCH));
        double kipPerSquareInch = KIP / INCH / INCH;
        assertThat(run.value("second_moment", "mm^4") / Math.pow(INCH, 4)).isCloseTo(85.33, withinPercentage(0.1));
        assertThat(run.value("shear_stress", "N/mm^2") / kipPerSquareInch).isCloseTo(3.125, withinPercentage(0.1));
        assertThat(run.value("resultant_stress", "N/mm^2") / kipPerSquareInch).isCloseTo(6.435, withinPercentage(0.1));
    }

    /** The section tables of eurocodepy. */
    @Test
    void rolledSectionFromItsDimensions() throws IOException {
        Run run = Run.calculate(folder, """
                calculator: section
                inputs: {shape: i, height: 200 mm, width: 100 mm, thickness: 5.6 mm, flange_thickness: 8.5 mm, inner_radius: 12 mm}
                """);
        assertThat(run.value("area", "mm^2")).isCloseTo(28.48e2, withinPercentage(0.1));
        assertThat(run.value("second_moment", "mm^4")).isCloseTo(1943e4, withinPercentage(0.1));
        assertThat(run.value("second_moment_z", "mm^4")).isCloseTo(142.4e4, withinPercentage(0.1));
        assertThat(run.value("section_modulus", "mm^3")).isCloseTo(194.3e3, withinPercentage(0.1));
        assertThat(run.value("plastic_modulus", "mm^3")).isCloseTo(220.6e3, withinPercentage(0.1));
    }

    /** The section tables of eurocodepy. */
    @Test
    void hollowSectionWithRoundedCorners() throws IOException {
        Run run = Run.calculate(folder, """
                calculator: section
                inputs: {shape: hollow_rectangle, height: 100 mm, width: 50 mm, thickness: 4 mm, outer_radius: 6 mm, inner_radius: 4 mm}
                """);
        assertThat(run.value("area", "mm^2")).isCloseTo(11.2e2, withinPercentage(0.5));
        assertThat(run.value("second_moment", "mm^4")).isCloseTo(140e4, withinPercentage(0.5));
        assertThat(run.value("second_moment_z", "mm^4")).isCloseTo(46.2e4, withinPercentage(0.5));
        assertThat(run.value("plastic_modulus", "mm^3")).isCloseTo(35.2e3, withinPercentage(0.5));
    }
}
