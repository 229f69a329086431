package dev.mechsheet.mechanics.solid;

import dev.mechsheet.mechanics.Vector3;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** One face of a body as its mesh shows it, for picking it by its geometry. */
public record Patch(int face, List<Vector3> points) {
    /** In millimetres; a coordinate or a diameter that is typed may miss by so much. */
    public static final double TOLERANCE = 0.05;

    /** Picks the faces that lie wholly in a box, which may be flat. */
    public static Predicate<Patch> inside(Body.Box box) {
        return patch -> IntStream.range(0, 3)
                .allMatch(axis -> patch.liesBetween(
                        axis, box.least().get(axis), box.greatest().get(axis)));
    }

    public boolean liesBetween(int axis, double from, double to) {
        return points.stream()
                .allMatch(point -> point.get(axis) >= from - TOLERANCE && point.get(axis) <= to + TOLERANCE);
    }

    /** Whether it is flat and square to an axis. */
    public boolean isAcross(int axis) {
        return liesBetween(axis, points.get(0).get(axis), points.get(0).get(axis));
    }

    /** Its diameter, if it is part of a cylinder along x, y or z. */
    public OptionalDouble diameter() {
        return IntStream.range(0, 3).noneMatch(this::isAcross)
                ? IntStream.range(0, 3)
                        .mapToDouble(this::diameterAbout)
                        .filter(Double::isFinite)
                        .findFirst()
                : OptionalDouble.empty();
    }

    /** Fits a circle by least squares; not a number if the points do not lie on it. */
    private double diameterAbout(int axis) {
        DMatrixRMaj terms = new DMatrixRMaj(points.size(), 3);
        DMatrixRMaj squares = new DMatrixRMaj(points.size(), 1);
        for (int i = 0; i < points.size(); i++) {
            Vector3 point = points.get(i).minus(points.get(0));
            double u = point.get((axis + 1) % 3);
            double v = point.get((axis + 2) % 3);
            System.arraycopy(new double[] {2 * u, 2 * v, 1}, 0, terms.getData(), 3 * i, 3);
            squares.set(i, u * u + v * v);
        }
        DMatrixRMaj fit = new DMatrixRMaj(3, 1);
        CommonOps_DDRM.solve(terms, squares, fit);
        double radius = Math.sqrt(fit.get(2) + fit.get(0) * fit.get(0) + fit.get(1) * fit.get(1));
        boolean round = IntStream.range(0, points.size())
                .allMatch(i ->
                        Math.abs(StrictMath.hypot(terms.get(i, 0) / 2 - fit.get(0), terms.get(i, 1) / 2 - fit.get(1))
                                        - radius)
                                < TOLERANCE / 10);
        return round ? 2 * radius : Double.NaN;
    }
}
