package dev.mechsheet.sheet;

import dev.mechsheet.units.Unit;
import java.util.List;

/** The data of a line chart, in the units that its axes name. */
public record Chart(Axis x, Axis y, List<Series> series, List<Tag> tags) implements Figure.Content {

    public record Axis(Message title, Unit unit, double from, double to) {}

    public record Series(Message name, Style style, List<Point> points) {}

    /** A label beside a point. */
    public record Tag(Point at, Message text) {}

    /** How a series is drawn. The styles differ in black and white. */
    public enum Style {
        SOLID,
        DASHED,
        DOTTED,
        DASH_DOTTED,
        DOTS,
        RINGS,
        CROSSES
    }
}
