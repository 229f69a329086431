package dev.mechsheet.render.figure;

import dev.mechsheet.render.vector.Picture;
import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;

/** Finds each tag of a chart the nearest place that is clear of curves and other tags, and leads a line to its point. */
final class TagPlacer {
    private static final double[] DISTANCES = {11, 22, 34, 48, 64};
    /** Directions from the point, in the order of preference; y runs downwards. */
    private static final int[][] DIRECTIONS = {{1, -1}, {-1, 1}, {0, -1}, {0, 1}, {-1, -1}, {1, 1}, {1, 0}, {-1, 0}};

    private static final double CLEARANCE = 2;
    private static final double MARK_RADIUS = 4;

    private final Rectangle2D area;
    private final List<Line2D> lines = new ArrayList<>();
    private final List<Rectangle2D> boxes = new ArrayList<>();

    TagPlacer(Rectangle2D area) {
        this.area = area;
    }

    /** Keeps tags off a series, which is either a curve through its points or a mark at each. */
    void avoid(List<Point2D> points, boolean curve) {
        for (int i = 0; i < points.size(); i++) {
            lines.add(new Line2D.Double(points.get(curve ? Math.max(0, i - 1) : i), points.get(i)));
        }
    }

    /** The label and its leader; nothing if the chart has no room for them. */
    List<Picture.Ink> place(Picture label, Point2D at) {
        double width = label.width();
        double height = label.height() + label.depth();
        for (double distance : DISTANCES) {
            for (int[] direction : DIRECTIONS) {
                double dx = direction[0] / Math.hypot(direction[0], direction[1]);
                double dy = direction[1] / Math.hypot(direction[0], direction[1]);
                Line2D leader = new Line2D.Double(
                        at.getX() + MARK_RADIUS * dx,
                        at.getY() + MARK_RADIUS * dy,
                        at.getX() + distance * dx,
                        at.getY() + distance * dy);
                double left = leader.getX2() + direction[0] * (width / 2 + 1) - width / 2;
                double top = leader.getY2() + direction[1] * (height / 2 + 1) - height / 2;
                Rectangle2D room = new Rectangle2D.Double(
                        left - CLEARANCE, top - CLEARANCE, width + 2 * CLEARANCE, height + 2 * CLEARANCE);
                if (isFree(room, leader)) {
                    boxes.add(room);
                    lines.add(leader);
                    List<Picture.Ink> inks = new ArrayList<>(List.of(
                            new Picture.Stroke(
                                    new Rectangle2D.Double(left, top, width, height), Color.WHITE, 0, List.of()),
                            new Picture.Stroke(leader, Color.BLACK, 0.3, List.of())));
                    inks.addAll(label.inksAt(left, top + label.height()));
                    return inks;
                }
            }
        }
        return List.of();
    }

    private boolean isFree(Rectangle2D room, Line2D leader) {
        return area.contains(room)
                && lines.stream().noneMatch(room::intersectsLine)
                && boxes.stream().noneMatch(box -> box.intersects(room) || box.intersectsLine(leader));
    }
}
