package dev.mechsheet.mechanics.solid;

import dev.mechsheet.mechanics.Vector3;
import java.util.List;

/** The shape of a solid, in millimetres: a user's STEP file, or boxes and cylinders joined and cut. */
public sealed interface Body {

    record Imported(String step) implements Body {}

    record Box(Vector3 least, Vector3 greatest) implements Body {}

    record Cylinder(Vector3 base, Vector3 axis, double radius) implements Body {}

    /** A body turned by some radians about the y axis, and then moved. */
    record Placed(Body body, double turn, Vector3 shift) implements Body {}

    record Combined(Operation operation, Body first, List<Body> others) implements Body {}

    enum Operation {
        UNION,
        DIFFERENCE,
        INTERSECTION
    }

    /** A box between two values of each coordinate, in either order. */
    static Box box(double x1, double x2, double y1, double y2, double z1, double z2) {
        return new Box(
                new Vector3(Math.min(x1, x2), Math.min(y1, y2), Math.min(z1, z2)),
                new Vector3(Math.max(x1, x2), Math.max(y1, y2), Math.max(z1, z2)));
    }

    /** A square bar along the x axis. */
    static Box bar(double from, double to, double side) {
        return box(from, to, -side / 2, side / 2, -side / 2, side / 2);
    }

    /** A square tube along the x axis. */
    static Body tube(double from, double to, double side, double wall) {
        return bar(from, to, side).without(bar(from, to, side - 2 * wall));
    }

    static Body union(List<Body> bodies) {
        return new Combined(Operation.UNION, bodies.get(0), List.copyOf(bodies.subList(1, bodies.size())));
    }

    default Body without(Body hollow) {
        return new Combined(Operation.DIFFERENCE, this, List.of(hollow));
    }

    default Body within(Body bounds) {
        return new Combined(Operation.INTERSECTION, this, List.of(bounds));
    }
}
