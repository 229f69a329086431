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

    /**
     * A force on some faces, and a pressure on them.
     *
     * @param bears whether the force presses as a pin does, by the cosine on the side that faces it, or is spread evenly
     */
    public record Load(Predicate<Patch> faces, Vector3 force, double pressure, boolean bears) {

        public Load(Predicate<Patch> faces, Vector3 force) {
            this(faces, force, 0, false);
        }
    }
}
