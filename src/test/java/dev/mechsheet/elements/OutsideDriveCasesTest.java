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

/** Bearings, gears, belts, chains, shafts and keys worked by others. Each test names its source. */
class OutsideDriveCasesTest {
    @TempDir
    Path folder;

    /** NSK, catalogue E1102e, section 5.7, examples 1 and 3. NSK rates its 6208 lower than SKF does. */
    @Test
    void deepGrooveBearingWithoutAndWithAxialLoad() throws IOException {
        String task = """
                calculator: rolling-bearing
                inputs: {radial_load: 2500 N, speed: 900 rpm}
                adopt: {designation: 6208, dynamic_rating: 29100 N, static_rating: 17900 N}
                """;
        assertThat(Run.calculate(folder, task).value("life", "h")).isCloseTo(29_000, withinPercentage(1));
        Run run = Run.calculate(folder, task, "--set", "axial_load=1000 N");
        assertThat(run.value("relative_axial_load", "")).isCloseTo(0.782, withinPercentage(1));
        assertThat(run.value("axial_factor", "")).isCloseTo(1.67, withinPercentage(1));
        assertThat(run.value("equivalent_load", "N")).isCloseTo(3070, withinPercentage(1));
        assertThat(run.value("life", "h")).isCloseTo(15_800, withinPercentage(1));
    }

    /**
     * ISO/TR 6336-30, example 1, as quoted by gfsReboucas/Drivetrain. Its helix factor is the inverse of the one in DIN
     * 3990, and its load factors are its own, so the nominal stress is compared.
     */
    @Test
    void helicalPairOfTheTechnicalReport() throws IOException {
        Run run = Run.calculate(folder, """
                calculator: gear-pair
                inputs: {power: 339.292 kW, speed: 360 rpm, ratio: 6.06, pinion_teeth: 17, helix_angle: 15.8 deg, tip_shortening: no}
                adopt: {module: 8 mm, centre_distance: 500 mm, face_width: 100 mm, pinion.profile_shift: 0.145}
                """);
        assertThat(run.value("wheel.teeth", "")).isEqualTo(103);
        assertThat(run.value("nominal_force", "N")).isCloseTo(127_352, withinPercentage(0.1));
        assertThat(run.value("pitch_speed", "m/s")).isCloseTo(2.664, withinPercentage(0.1));
        assertThat(run.value("pinion.virtual_teeth", "")).isCloseTo(18.905, withinPercentage(0.1));
        assertThat(run.value("zone_factor", "")).isCloseTo(2.39533, withinPercentage(0.1));
        assertThat(run.value("flank_contact_factor", "")).isCloseTo(0.803, withinPercentage(0.1));
        assertThat(1 / run.value("flank_helix_factor", "")).isCloseTo(1.01944, withinPercentage(0.1));
        assertThat(nominalFlankStress(run) / Math.cos(Math.toRadians(15.8))).isCloseTo(1206.58, withinPercentage(0.1));
    }

    /**
     * GEARpie's report C14. Its force of 5464.5 N is fed in at the pitch circle. Its root stress takes the load at the
     * point of single contact and not at the tip, so only geometry and flank are compared.
     */
    @Test
    void profileShiftedSpurPair() throws IOException {
        Run run = Run.calculate(folder, """
                calculator: gear-pair
                inputs: {power: %s W, speed: 600 rpm, ratio: 1.5, pinion_teeth: 16, tip_shortening: no}
                adopt: {module: 4.5 mm, centre_distance: 91.5 mm, face_width: 14 mm, pinion.profile_shift: 0.1817}
                """.formatted(5464.5 * 0.036 * 20 * Math.PI));
        assertThat(run.value("wheel.profile_shift", "")).isCloseTo(0.1715, within(0.0001));
        assertThat(run.value("pinion.tip_diameter", "mm") / 2).isCloseTo(41.318, within(0.001));
        assertThat(run.value("wheel.tip_diameter", "mm") / 2).isCloseTo(59.272, within(0.001));
        assertThat(run.value("contact_path", "mm")).isCloseTo(19.43, within(0.01));
        assertThat(run.value("contact_ratio", "")).isCloseTo(1.46, within(0.01));
        assertThat(run.value("zone_factor", "")).isCloseTo(2.342, within(0.001));
        assertThat(run.value("flank_contact_factor", "")).isCloseTo(0.920, within(0.001));
        // The source has the elasticity factor of steel unrounded.
        assertThat(nominalFlankStress(run) * 189.8117 / 189.8).isCloseTo(1228.89, within(0.01));
    }

    /** U. C. Jindal, Machine Design, example 21-3. Its strand forces differ by 418 N, which gives the power. */
    @Test
    void openVBeltDrive() throws IOException {
        Files.writeString(
                folder.resolve("belts.csv"),
                "name,pulley_diameter,power,groove_pitch,base_length,length_slope\nC 250,250,12,25,3400,0.2");
        Run run = Run.calculate(folder, """
                calculator: v-belt
                catalogues: {v_belts: belts.csv}
                inputs: {power: %s W, speed: 1000 rpm, ratio: 2.5, friction: 0.28, belt_mass: 0.35 kg/m}
                adopt: {designation: C 250, trial_centre_distance: 1000 mm, length: 3410 mm, count: 1}
                """.formatted(418 * Math.PI * 0.25 * 1000 / 60));
        assertThat(run.value("required_length", "mm")).isCloseTo(3410, withinPercentage(0.1));
        assertThat(run.value("centre_distance", "mm")).isCloseTo(1000, withinPercentage(0.1));
        assertThat(run.value("centrifugal_force", "N")).isCloseTo(59.97, withinPercentage(0.1));
        assertThat(run.value("slack_force", "N")).isCloseTo(102.7, withinPercentage(0.1));
    }

    /** FOSSEE Scilab textbook companion 764, example 14.3b. */
    @Test
    void chainLinksAndCentreDistance() throws IOException {
        Run run = Run.calculate(folder, """
                calculator: roller-chain
                inputs: {power: 5 kW, speed: 1400 rpm, ratio: 3, teeth: 21, centre_distance: 500 mm}
                adopt: {designation: 08B}
                """);
        assertThat(run.value("required_links", "")).isCloseTo(121.875097, withinPercentage(0.001));
        assertThat(run.value("links", "")).isEqualTo(122);
        assertThat(run.value("centre_distance", "mm")).isCloseTo(500.804717, withinPercentage(0.001));
    }

    /** The ANSI table for chain 40 on 11 teeth gives 4.66 hp at 1800 rpm, where the rollers govern. */
    @Test
    void aFastChainIsRatedByItsRollers() throws IOException {
        Run run = Run.calculate(folder, """
                calculator: roller-chain
                inputs: {power: 1 kW, speed: 1800 rpm, ratio: 3, teeth: 11, centre_distance: 500 mm}
                adopt: {designation: 08B}
                """);
        assertThat(run.value("rated_power", "kW") / run.value("teeth_factor", ""))
                .isCloseTo(4.66 * 0.7457, withinPercentage(0.2));
    }

    /** U. C. Jindal, Machine Design, example 15-2. */
    @Test
    void countershaftLoadedInTwoPlanes() throws IOException {
        double slope = Math.tan(Math.toRadians(20));
        Run run = Run.calculate(folder, """
                calculator: shaft
                inputs:
                  length: 440 mm
                  bearing_b: 440 mm
                  method: max_shear
                  allowable_shear: 67.5 MPa
                  torsion_factor: 2
                  hubs:
                    - {position: 120 mm, vertical_force: 400 N, horizontal_force: %s N, torque: 30 N*m}
                    - {position: 320 mm, vertical_force: -240 N, horizontal_force: %s N, torque: -30 N*m}
                """.formatted(400 * slope, -240 * slope));
        assertThat(run.value("vertical.support_a.reaction", "N")).isCloseTo(225.45, withinPercentage(0.1));
        assertThat(run.value("horizontal.support_a.reaction", "N")).isCloseTo(82.06, withinPercentage(0.1));
        assertThat(run.value("hub_1.bending_moment", "N*m")).isCloseTo(28.791, withinPercentage(0.1));
        assertThat(run.value("required_seat_diameter", "mm")).isCloseTo(17.73, withinPercentage(0.1));
    }

    /** The hand check of Cruncha's parallel key. A bearing length of 36 mm is a key of 44 mm with round ends. */
    @Test
    void keyInACastIronHub() throws IOException {
        Run run = Run.calculate(folder, """
                calculator: parallel-key
                inputs: {torque: 150 N*m, diameter: 28 mm, bearing_height: 3.3 mm, allowable_pressure: 125 MPa, allowable_shear: 100.975 MPa}
                adopt: {length: 44 mm}
                """);
        assertThat(run.text("section")).isEqualTo("8x7");
        assertThat(run.value("force", "N")).isCloseTo(10_714.286, withinPercentage(0.001));
        assertThat(run.value("shear_stress", "N/mm^2")).isCloseTo(37.20238, withinPercentage(0.001));
        assertThat(run.value("pressure", "N/mm^2")).isCloseTo(90.18759, withinPercentage(0.001));
        assertThat(run.value("pressure_length", "mm")).isCloseTo(25.97403, withinPercentage(0.001));
        assertThat(run.value("shear_length", "mm")).isCloseTo(13.26354, withinPercentage(0.001));
    }

    private static double nominalFlankStress(Run run) throws IOException {
        return run.value("flank_stress", "N/mm^2")
                * Math.sqrt(run.value("nominal_force", "N") / run.value("design_force", "N"));
    }
}
