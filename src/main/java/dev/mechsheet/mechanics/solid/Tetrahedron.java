package dev.mechsheet.mechanics.solid;

import dev.mechsheet.mechanics.Vector3;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** A second-order tetrahedron: four corners, and then the middles of its {@link #EDGES}. */
public record Tetrahedron(List<Integer> nodes) {
    private static final int[][] EDGES = {{0, 1}, {1, 2}, {2, 0}, {0, 3}, {1, 3}, {2, 3}};

    /** The two coordinates of the points of the four-point Gauss rule. */
    private static final double NEAR = (5 + 3 * Math.sqrt(5)) / 20;

    private static final double FAR = (5 - Math.sqrt(5)) / 20;

    public double volume(List<Vector3> points) {
        return IntStream.range(0, 4)
                        .mapToDouble(corner -> jacobian(points, corner))
                        .sum()
                / 24;
    }

    /** Whether a curved edge folds it over. */
    boolean isInverted(List<Vector3> points) {
        return IntStream.range(0, 4).anyMatch(corner -> jacobian(points, corner) <= 0);
    }

    /** The mean ratio of its corners: 1 if it is regular, and 0 if it is flat. */
    double quality(List<Vector3> points) {
        double squares = 0;
        for (int[] edge : EDGES) {
            Vector3 side = point(points, edge[1]).minus(point(points, edge[0]));
            squares += side.dot(side);
        }
        Vector3 first = point(points, 0);
        double box = point(points, 1)
                .minus(first)
                .cross(point(points, 2).minus(first))
                .dot(point(points, 3).minus(first));
        return 12 * StrictMath.cbrt(box * box / 4) / squares;
    }

    private double jacobian(List<Vector3> points, int nearCorner) {
        DoubleUnaryOperator share = corner -> corner == nearCorner ? NEAR : FAR;
        List<Vector3> slopes = new ArrayList<>();
        for (int corner = 0; corner < 4; corner++) {
            Vector3 slope = point(points, corner).times(4 * share.applyAsDouble(corner) - 1);
            for (int edge = 0; edge < EDGES.length; edge++) {
                if (EDGES[edge][0] == corner || EDGES[edge][1] == corner) {
                    slope = slope.plus(point(points, 4 + edge)
                            .times(4 * share.applyAsDouble(EDGES[edge][0] + EDGES[edge][1] - corner)));
                }
            }
            slopes.add(slope);
        }
        Vector3 first = slopes.get(0);
        return slopes.get(1)
                .minus(first)
                .cross(slopes.get(2).minus(first))
                .dot(slopes.get(3).minus(first));
    }

    private Vector3 point(List<Vector3> points, int place) {
        return points.get(nodes.get(place));
    }
}
