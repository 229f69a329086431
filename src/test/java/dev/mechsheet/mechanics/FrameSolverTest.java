package dev.mechsheet.mechanics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.mechsheet.mechanics.FrameModel.AtNode;
import dev.mechsheet.mechanics.FrameModel.Axes;
import dev.mechsheet.mechanics.FrameModel.Bar;
import dev.mechsheet.mechanics.FrameModel.Member;
import dev.mechsheet.mechanics.FrameSolution.Station;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FrameSolverTest {
    private static final double E = 210_000;
    private static final Bar BAR = new Bar(1000, new Axes(3e5, 2e6, 5e5), new Axes(1e4, 4e4, 2e4), false);
    private static final List<Vector3> SPAN = List.of(Vector3.ZERO, new Vector3(2000, 0, 0));

    /** Logan, A First Course in the Finite Element Method, 4th edition, example 5.8, as Pynite gives it. Kips and inches. */
    @Test
    void spaceFrameOfThreeMembers() {
        Bar bar = new Bar(10, new Axes(50, 100, 100), new Axes(1, 1, 1), false);
        FrameModel frame = new FrameModel(
                List.of(Vector3.ZERO, new Vector3(-100, 0, 0), new Vector3(0, 0, -100), new Vector3(0, -100, 0)),
                List.of(new Member(1, 0, bar), new Member(2, 0, bar), new Member(3, 0, bar)),
                Map.of(1, FrameModel.CLAMPED, 2, FrameModel.CLAMPED, 3, FrameModel.CLAMPED),
                30_000,
                0.5);
        FrameSolution.Node free = solve(frame, new AtNode(0, new Vector3(0, -50, 0), new Vector3(-1000, 0, 0)))
                .nodes()
                .get(0);
        double[] expected = {7.098e-5, -0.014, -2.352e-3, -3.996e-3, 1.78e-5, -1.033e-4};
        for (int i = 0; i < 6; i++) {
            assertThat((i < 3 ? free.displacement() : free.rotation()).get(i % 3))
                    .isCloseTo(expected[i], withinPercentage(0.1));
        }
    }

    /** Moments as shares of q l², deflections of q l⁴/(E I), and the first reaction of q l, from the beam tables. */
    @ParameterizedTest
    @CsvSource({
        "false, false, 0.0833333, 0.00260417, 0.5",
        "false, true, 0.125, 0.0054161, 0.625",
        "true, false, 0.125, 0.0054161, 0.375",
        "true, true, 0.125, 0.0130208, 0.5"
    })
    void aUniformLoadOnClampedAndHingedEnds(
            boolean first, boolean last, double moment, double deflection, double reaction) {
        FrameModel frame = new FrameModel(
                SPAN,
                List.of(new Member(0, 1, BAR, 0, first, last)),
                Map.of(0, FrameModel.CLAMPED, 1, FrameModel.CLAMPED),
                E,
                0.3);
        for (boolean down : List.of(true, false)) {
            FrameSolution solution =
                    solve(frame, new FrameModel.Spread(0, down ? new Vector3(0, 0, -3) : new Vector3(0, -3, 0)));
            assertThat(solution.greatest(Station::stress))
                    .isCloseTo(moment * 3 * 4e6 / (down ? 4e4 : 2e4), withinPercentage(0.001));
            assertThat(solution.greatest(station -> -station.displacement().get(down ? 2 : 1)))
                    .isCloseTo(deflection * 3 * 16e12 / (E * (down ? 2e6 : 5e5)), withinPercentage(0.1));
            assertThat(solution.nodes().get(0).reaction().get(down ? 2 : 1))
                    .isCloseTo(reaction * 6000, withinPercentage(1e-6));
        }
    }

    @Test
    void aRolledMemberBendsAboutItsWeakAxisAndTwists() {
        FrameModel frame = new FrameModel(
                SPAN, List.of(new Member(0, 1, BAR, Math.PI / 2, false, false)), Map.of(0, FrameModel.CLAMPED), E, 0.3);
        FrameSolution solution = solve(frame, new AtNode(1, new Vector3(5000, 0, -100), new Vector3(1e5, 0, 0)));
        assertThat(solution.nodes().get(1).displacement().z())
                .isCloseTo(-100 * 8e9 / (3 * E * 5e5), withinPercentage(1e-6));
        assertThat(solution.nodes().get(1).rotation().x())
                .isCloseTo(1e5 * 2000 * 2.6 / (E * 3e5), withinPercentage(1e-6));
        assertThat(solution.greatest(Station::stress))
                .isCloseTo(Math.sqrt(15 * 15 + 3 * 10 * 10), withinPercentage(1e-6));
    }

    /** Castigliano's theorem is another method: the force's displacement is twice the strain energy over the force. */
    @Test
    void randomBentBarsAgreeWithTheirStrainEnergy() {
        Random random = new Random(58);
        Bar round = new Bar(700, new Axes(8e4, 4e4, 4e4), new Axes(1, 1, 1), true);
        for (int trial = 0; trial < 100; trial++) {
            List<Vector3> points = new ArrayList<>(List.of(Vector3.ZERO));
            for (int i = random.nextInt(1, 8); i > 0; i--) {
                points.add(points.get(points.size() - 1).plus(direction(random).times(random.nextDouble(200, 900))));
            }
            Vector3 force = direction(random).times(100);
            FrameModel.AtNode pull = new FrameModel.AtNode(points.size() - 1, force, Vector3.ZERO);
            double work = mutualWork(points, pull, pull);
            FrameModel frame = new FrameBuilder()
                    .run(round, points)
                    .hold(Vector3.ZERO, FrameModel.CLAMPED)
                    .inSteel(E);
            FrameSolution solution = solve(frame, new AtNode(points.size() - 1, force, Vector3.ZERO));
            assertThat(solution.nodes().get(points.size() - 1).displacement().dot(force))
                    .isCloseTo(work, withinPercentage(1e-5));
            assertThat(solution.imbalance()).isCloseTo(0, within(1e-8));
        }
    }

    /** The force method: the far clamp's six reactions are those that undo its movement as a free end. */
    @Test
    void randomArchesClampedAtBothEndsAgreeWithTheForceMethod() {
        Random random = new Random(77);
        Bar round = new Bar(700, new Axes(8e4, 4e4, 4e4), new Axes(1, 1, 1), true);
        for (int trial = 0; trial < 100; trial++) {
            List<Vector3> points = new ArrayList<>(List.of(Vector3.ZERO));
            for (int i = random.nextInt(3, 8); i > 0; i--) {
                points.add(points.get(points.size() - 1).plus(direction(random).times(random.nextDouble(200, 900))));
            }
            int last = points.size() - 1;
            FrameModel.AtNode load = new FrameModel.AtNode(
                    random.nextInt(1, last),
                    direction(random).times(100),
                    direction(random).times(2e4));
            IntFunction<FrameModel.AtNode> unit = i -> new FrameModel.AtNode(
                    last, Vector3.along(i), Vector3.along(i - 3).times(1000));
            DMatrixRMaj flexibility = new DMatrixRMaj(6, 6);
            DMatrixRMaj gap = new DMatrixRMaj(6, 1);
            for (int i = 0; i < 36; i++) {
                flexibility.set(i, mutualWork(points, unit.apply(i / 6), unit.apply(i % 6)));
                gap.set(i % 6, -mutualWork(points, unit.apply(i % 6), load));
            }
            DMatrixRMaj expected = new DMatrixRMaj(6, 1);
            CommonOps_DDRM.solve(flexibility, gap, expected);
            FrameModel frame = new FrameBuilder()
                    .run(round, points)
                    .hold(Vector3.ZERO, FrameModel.CLAMPED)
                    .hold(points.get(last), FrameModel.CLAMPED)
                    .inSteel(E);
            FrameSolution.Node clamp =
                    new FrameSolver(frame).solve(List.of(load)).nodes().get(last);
            for (int axis = 0; axis < 3; axis++) {
                assertThat(clamp.reaction().get(axis)).isCloseTo(expected.get(axis), within(1e-4));
                assertThat(clamp.reactionMoment().get(axis) / 1000).isCloseTo(expected.get(3 + axis), within(1e-4));
            }
        }
    }

    /** The work of one load through the other's displacement, on a bent round bar that is clamped at its start. */
    private static double mutualWork(List<Vector3> points, FrameModel.AtNode one, FrameModel.AtNode other) {
        double work = 0;
        for (int i = 1; i <= Math.min(one.node(), other.node()); i++) {
            Vector3 span = points.get(i).minus(points.get(i - 1));
            for (int third = 0; third <= 2; third++) {
                Vector3 at = points.get(i - 1).plus(span.times(third / 2.0));
                Vector3 first =
                        points.get(one.node()).minus(at).cross(one.force()).plus(one.moment());
                Vector3 second =
                        points.get(other.node()).minus(at).cross(other.force()).plus(other.moment());
                double torques = first.dot(span.unit()) * second.dot(span.unit());
                double density = (first.dot(second) - torques) / (E * 4e4)
                        + 2.6 * torques / (E * 8e4)
                        + one.force().dot(span.unit()) * other.force().dot(span.unit()) / (E * 700);
                work += density * span.length() * (third == 1 ? 4 : 1) / 6;
            }
        }
        return work;
    }

    @Test
    void aColumnThatLeansAHairKeepsItsStrongAxis() {
        Bar flat = new Bar(700, new Axes(1e4, 9e4, 1e4), new Axes(1, 1, 1), false);
        FrameModel frame = new FrameBuilder()
                .run(flat, List.of(Vector3.ZERO, new Vector3(0, 0.01, 1000)))
                .hold(Vector3.ZERO, FrameModel.CLAMPED)
                .inSteel(E);
        Vector3 top = new FrameSolver(frame)
                .solve(List.of(new FrameModel.AtNode(1, new Vector3(0, 10, 0), Vector3.ZERO)))
                .nodes()
                .get(1)
                .displacement();
        assertThat(top.y()).isCloseTo(10 * 1e9 / (3 * E * 1e4), withinPercentage(1e-4));
    }

    @Test
    void aTrussCarriesOnlyNormalForcesAndNeedsHoldingOutOfItsPlane() {
        List<Vector3> nodes = List.of(Vector3.ZERO, new Vector3(1600, 0, 0), new Vector3(800, 0, 600));
        List<Member> bars = List.of(new Member(0, 2, BAR, 0, true, true), new Member(1, 2, BAR, 0, true, true));
        Set<Integer> pinned = Set.of(0, 1, 2);
        FrameModel held = new FrameModel(nodes, bars, Map.of(0, pinned, 1, pinned, 2, Set.of(1)), E, 0.3);
        Station foot = solve(held, new AtNode(2, new Vector3(0, 0, -1200), Vector3.ZERO))
                .members()
                .get(0)
                .get(0);
        assertThat(foot.force().x()).isCloseTo(-1000, within(1e-6));
        assertThat(foot.moment().length()).isZero();
        assertThatThrownBy(() -> solve(held, new AtNode(2, Vector3.ZERO, new Vector3(0, 1, 0))))
                .hasMessage("node 3 is free to turn about y");
        assertThatThrownBy(() -> new FrameSolver(new FrameModel(nodes, bars, Map.of(0, pinned, 1, pinned), E, 0.3)))
                .hasMessage("node 3 is free to move along y");
    }

    @Test
    void aBeamOnTwoPinsIsFreeToSpin() {
        FrameModel frame = new FrameModel(
                SPAN, List.of(new Member(0, 1, BAR)), Map.of(0, Set.of(0, 1, 2), 1, Set.of(1, 2)), E, 0.3);
        assertThatThrownBy(() -> new FrameSolver(frame)).hasMessageEndingWith("is free to turn about x");
    }

    private static Vector3 direction(Random random) {
        return new Vector3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()).unit();
    }

    private static FrameSolution solve(FrameModel frame, FrameModel.Load load) {
        return new FrameSolver(frame).solve(List.of(load));
    }
}
