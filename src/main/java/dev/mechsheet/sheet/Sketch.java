package dev.mechsheet.sheet;

import java.util.List;

/** A line drawing in millimetres on the paper, in no output format. Later marks cover earlier ones, and text covers all. */
public record Sketch(List<Mark> marks) implements Figure.Content {

    public sealed interface Mark {}

    public record Line(List<Point> points, Pen pen) implements Mark {}

    /** A filled polygon; {@code grey} runs from 0 for black to 1 for white. */
    public record Area(List<Point> corners, double grey) implements Mark {}

    /**
     * Text or mathematics.
     *
     * @param side where the text lies, seen from the point
     * @param upwards whether it is turned to read from the bottom up
     */
    public record Text(Point at, Side side, boolean upwards, Message text) implements Mark {}

    public enum Pen {
        OUTLINE,
        THIN,
        HATCH,
        DASHED,
        CENTRE,
        FORCE
    }

    public enum Side {
        CENTRE,
        LEFT,
        RIGHT,
        ABOVE,
        BELOW
    }
}
