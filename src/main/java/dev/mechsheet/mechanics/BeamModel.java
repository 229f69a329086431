package dev.mechsheet.mechanics;

import java.util.List;

/**
 * A straight Euler-Bernoulli beam in one plane, in N and mm, with x from its left end. Forces and deflections are
 * positive downwards, axial forces to the right, couples clockwise.
 *
 * @param stiffness the bending stiffness EI from each position on; the first position is 0
 */
public record BeamModel(
        double length,
        List<Support> supports,
        List<PointLoad> pointLoads,
        List<LineLoad> lineLoads,
        List<Stiffness> stiffness) {
    /** Positions this close, relative to the length, are the same: 0.7 m + 0.1 m is 0.8 m. */
    public static final double SAME_PLACE = 1e-9;

    public enum Hold {
        ROLLER,
        PINNED,
        FIXED
    }

    public record Support(double position, Hold hold) {}

    public record PointLoad(double position, double force, double couple, double axial) {}

    /** A load per length that changes linearly from its start to its end. */
    public record LineLoad(double from, double to, double start, double end) {
        double slope() {
            return (end - start) / (to - from);
        }
    }

    public record Stiffness(double from, double value) {}

    /** What a support exerts on the beam: a force upwards, a couple clockwise and an axial force to the right. */
    public record Reaction(double force, double couple, double axial) {}

    /** Tension and a sagging moment are positive, and the shear force is the moment's slope. */
    public record Solution(
            List<Reaction> reactions, Diagram normal, Diagram shear, Diagram moment, Diagram deflection) {}

    /** Solves a beam that has a fixed support or two supports, all in different places. */
    public Solution solve() {
        return new BeamSolver(this).solve();
    }

    boolean samePlace(double one, double other) {
        return Math.abs(one - other) <= SAME_PLACE * length;
    }
}
