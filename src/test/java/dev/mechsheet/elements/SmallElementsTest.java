package dev.mechsheet.elements;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.mechsheet.testing.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Pins, bushes, welds, cylinders and the decision matrix against sums done by hand. */
class SmallElementsTest {
    @TempDir
    Path folder;

    @Test
    void bendingDecidesThePinAndAThinnerOneFails() throws IOException {
        String task = "calculator: pin\ninputs: {force: 20 kN, gap: 28 mm, lug_thickness: 12 mm}";
        // 20 000 N * 52 mm / 8 = 130 000 N*mm needs 1040 mm^3, which 22 mm just has.
        assertThat(Run.calculate(folder, task).value("diameter", "mm")).isEqualTo(22);
        Run thin = Run.calculate(folder, task, "--adopt", "diameter=20 mm");
        assertThat(thin.value("bending_stress", "N/mm^2")).isCloseTo(165.52, withinPercentage(0.01));
        assertThat(thin.value("shear_stress", "N/mm^2")).isCloseTo(31.831, withinPercentage(0.01));
        assertThat(thin.status()).isEqualTo(1);
    }

    @Test
    void aFastBushFailsByHeatThoughItsPressureIsLow() throws IOException {
        Run run = Run.calculate(folder, """
                calculator: plain-bearing
                inputs: {radial_load: 6 kN, allowable_pressure: 45 MPa, diameter: 30 mm, length: 20 mm, speed: 300 rpm, allowable_pv: 1.8 MPa*m/s}
                """);
        assertThat(run.value("pv", "MPa*m/s")).isCloseTo(10 * Math.PI * 0.03 * 5, withinPercentage(1e-6));
        assertThat(run.result("pressure.check").get("passed").asBoolean()).isTrue();
        assertThat(run.result("pv.check").get("passed").asBoolean()).isFalse();
    }

    @Test
    void aWeldThatNoThroatCanCarryHasNoDesign() throws IOException {
        Run run = Run.calculate(folder, """
                calculator: weld
                inputs: {group: line, height: 50 mm, bending_moment: 5 kN*m, allowable_stress: 160 MPa}
                """);
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).containsIgnoringCase("throat");
        assertThat(run.json().get("results").has("throat")).isFalse();
    }

    @Test
    void aShiftThatPointsThePinionAndUndercutsTheWheelFails() throws IOException {
        Run run = Run.calculate(folder, """
                calculator: gear-pair
                inputs: {power: 3 kW, speed: 1450 rpm, ratio: 2, pinion_teeth: 14}
                adopt: {module: 3 mm, centre_distance: 63 mm, pinion.profile_shift: 1}
                """);
        // The tip of 54 mm meets the involute at 43.04 deg: 54*((pi/2 + 2*tan 20)/14 + 0.014904 - 0.18264).
        assertThat(run.value("pinion.tip_thickness", "mm")).isCloseTo(-0.19, within(0.01));
        assertThat(run.out()).contains("FAILED tips.check", "FAILED wheel.undercut.check");
    }

    @Test
    void aPinnedSprocketMustStillGiveTheRatio() throws IOException {
        Run run = Run.calculate(
                folder, Files.readString(Path.of("examples/roller-chain.yaml")), "--adopt", "large_sprocket.teeth=19");
        assertThat(run.out()).contains("FAILED sprockets.ratio.check");
    }

    @Test
    void aLongStrokeCallsForAThickerRod() throws IOException {
        String task = "calculator: hydraulic-cylinder\ninputs: {force: 40 kN, stroke: 100 mm}";
        // 0.95 * 16 N/mm^2 on a 50 mm bore is 29.8 kN, on 63 mm 47.4 kN.
        assertThat(Run.calculate(folder, task).text("designation")).isEqualTo("63/36");
        assertThat(Run.calculate(folder, task, "--set", "stroke=450 mm").text("designation"))
                .isEqualTo("63/45");
    }

    @Test
    void scoresAreWeightedMeansAndMayHaveDecimalCommas() throws IOException {
        Run run = Run.calculate(folder, """
                calculator: decision-matrix
                language: hr
                inputs:
                  weights: [3, 1]
                  scores:
                    - ["2,5", 5]
                    - [4, 1]
                """);
        assertThat(run.value("concept_1.score", "")).isCloseTo(3.125, within(1e-12));
        assertThat(run.value("concept_2.score", "")).isCloseTo(3.25, within(1e-12));
    }

    @Test
    void aConceptWithAScoreMissingIsAnInputError() throws IOException {
        Run run = Run.calculate(
                folder, "calculator: decision-matrix\ninputs:\n  weights: [3, 1]\n  scores: [[2, 5], [4]]");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("task.yaml:4");
    }
}
