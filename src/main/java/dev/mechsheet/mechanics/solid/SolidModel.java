package dev.mechsheet.mechanics.solid;

import dev.mechsheet.mechanics.Vector3;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/**
 * A linearly elastic solid with its supports and loads, in N and mm.
 *
 * @param specificWeight acts against z
 */
public record SolidModel(
        Body body,
        List<Support> supports,
        List<Load> loads,
        double elasticModulus,
        double poisson,
        double specificWeight) {

    /**
     * Faces that are held along some axes, counted from 0.
     *
     * @param pivots whether only their mean displacement is held, so that they can turn and swell
     */
    public record Support(Predicate<Patch> faces, Set<Integer> axes, boolean pivots) {}

    /** A force spread evenly over some faces, and a pressure on them. */
    public record Load(Predicate<Patch> faces, Vector3 force, double pressure) {}
}
