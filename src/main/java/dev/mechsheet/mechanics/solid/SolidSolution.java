package dev.mechsheet.mechanics.solid;

import dev.mechsheet.mechanics.Vector3;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A solid solved on one mesh.
 *
 * @param size the length that the mesher aimed at for an edge
 * @param stresses von Mises's, at each node
 */
public record SolidSolution(
        double size, Loading loading, List<Vector3> displacements, List<Double> stresses, List<Vector3> reactions) {

    public Mesh mesh() {
        return loading.mesh();
    }

    public double greatestDisplacement() {
        return displacements.stream().mapToDouble(Vector3::length).max().orElseThrow();
    }

    /** The nodes of the surface, from the most stressed down. */
    List<Integer> byStress() {
        return mesh().surface().stream()
                .flatMap(facet -> facet.nodes().stream())
                .distinct()
                .sorted(Comparator.comparing(stresses::get).reversed())
                .toList();
    }

    public double peakStress() {
        return mesh().surface().stream()
                .flatMap(facet -> facet.nodes().stream())
                .mapToDouble(stresses::get)
                .max()
                .orElseThrow();
    }

    /** The stress at a point on one of some triangles of the surface, which need not be a node. */
    double stressAt(Vector3 point, Set<Integer> facets) {
        double nearest = Double.POSITIVE_INFINITY;
        double found = 0;
        for (int index : facets) {
            Facet facet = mesh().surface().get(index);
            double[] weights = facet.weightsNear(mesh().nodes(), point);
            Vector3 place = Vector3.ZERO;
            double stress = 0;
            for (int i = 0; i < weights.length; i++) {
                place = place.plus(facet.point(mesh().nodes(), i).times(weights[i]));
                stress += weights[i] * stresses.get(facet.nodes().get(i));
            }
            if (place.minus(point).length() < nearest) {
                nearest = place.minus(point).length();
                found = stress;
            }
        }
        return found;
    }

    /** How far loads and reactions are from equilibrium, as a share of the loads. */
    public double imbalance() {
        double loads = loading.forces().stream().mapToDouble(Vector3::length).sum();
        return Stream.concat(loading.forces().stream(), reactions.stream())
                        .reduce(Vector3.ZERO, Vector3::plus)
                        .length()
                / loads;
    }
}
