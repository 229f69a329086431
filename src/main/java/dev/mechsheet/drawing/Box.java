package dev.mechsheet.drawing;

import dev.mechsheet.sheet.Point;
import java.util.stream.Stream;

/** An upright rectangle. */
record Box(double left, double bottom, double right, double top) {
    static Box around(Stream<Point> points) {
        return points.map(point -> new Box(point.x(), point.y(), point.x(), point.y()))
                .reduce(Box::with)
                .orElseThrow();
    }

    Box with(Box other) {
        return new Box(
                Math.min(left, other.left),
                Math.min(bottom, other.bottom),
                Math.max(right, other.right),
                Math.max(top, other.top));
    }

    double width() {
        return right - left;
    }

    double height() {
        return top - bottom;
    }
}
