package dev.mechsheet.elements;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.mechsheet.testing.Run;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Worked examples published by others. Each test names its source; the tolerances allow for the source's rounding. */
class OutsideCasesTest {
    @TempDir
    Path folder;

    /** Shigley's Mechanical Engineering Design, 10th edition, example 8-1. */
    @Test
    void twoStartSquareThreadThatRunsBack() throws IOException {
        Run run = Run.calculate(folder, """
                calculator: power-screw
                inputs:
                  load: 6400 N
                  self_locking: no
                  thread: {diameter: 32 mm, pitch: 4 mm, starts: 2, flank_half_angle: 0 deg, friction: 0.08}
                  collar: {diameter: 40 mm, friction: 0.08}
                """);
        assertThat(run.value("thread_torque", "N*m")).isCloseTo(15.937, withinPercentage(0.2));
        assertThat(run.value("lowering_torque", "N*m")).isCloseTo(-0.4656, withinPercentage(0.2));
        assertThat(run.value("collar_torque", "N*m")).isCloseTo(10.24, withinPercentage(0.2));
        assertThat(run.value("total_torque", "N*m")).isCloseTo(26.18, withinPercentage(0.2));
        assertThat(run.value("total_lowering_torque", "N*m")).isCloseTo(9.77, withinPercentage(0.2));
        assertThat(run.value("efficiency", "")).isCloseTo(0.311, withinPercentage(0.2));
    }

    /** FOSSEE Scilab textbook companion 764, example 6.3b. */
    @Test
    void clampForceFromAHandleTorque() throws IOException {
        Run run = Run.calculate(folder, """
                calculator: power-screw
                inputs:
                  torque: 18750 N*mm
                  thread: {diameter: 22 mm, pitch: 5 mm, flank_half_angle: 0 deg, friction: 0.15}
                  collar: {diameter: 50 mm, friction: 0.17}
                """);
        assertThat(run.value("load", "kN")).isCloseTo(2.868610857, withinPercentage(0.001));
        assertThat(run.value("efficiency", "")).isCloseTo(0.12174763, withinPercentage(0.001));
    }

    /** Hibbeler, Mechanics of Materials, example 13.3. Area and yield strength only show that Euler's formula holds. */
    @Test
    void theStifferAxisGovernsWhenItsEndsAreFreer() throws IOException {
        Run run = Run.calculate(folder, """
                calculator: buckling
                inputs:
                  load: 100 kN
                  length: 5 m
                  length_factor: 2
                  length_factor_y: 0.7
                  elastic_modulus: 70 GPa
                  yield_strength: 215 MPa
                  safety: 3
                  section: {area: 7500 mm^2, second_moment_x: 61.3e6 mm^4, second_moment_y: 23.2e6 mm^4}
                """);
        assertThat(run.value("allowable_load", "kN")).isCloseTo(141, withinPercentage(0.5));
        assertThat(run.text("governing_axis")).isEqualTo("x");
        assertThat(run.text("regime")).isEqualTo("euler");
    }

    /** Sadhu Singh, Machine Design I, example 9.6. */
    @Test
    void johnsonsParabolaInTheInelasticRange() throws IOException {
        Run run = Run.calculate(folder, """
                calculator: buckling
                inputs:
                  load: 50 kN
                  length: 449 mm
                  length_factor: 2
                  elastic_modulus: 200 GPa
                  yield_strength: 200 MPa
                  section.diameter: 40 mm
                """);
        assertThat(run.value("critical_load", "kN")).isCloseTo(200, withinPercentage(0.3));
        assertThat(run.text("regime")).isEqualTo("johnson");
    }
}
