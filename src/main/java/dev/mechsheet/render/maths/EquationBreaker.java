package dev.mechsheet.render.maths;

import dev.mechsheet.formula.Maths;
import dev.mechsheet.render.vector.Picture;
import java.util.ArrayList;
import java.util.List;

/** Breaks a long equation at its relation signs, and where that is not enough, at plus and minus. Type never shrinks. */
public final class EquationBreaker {
    private static final String RELATIONS = "=<>≤≥";
    private static final List<String> FURTHER_BREAKS = List.of("+−,;", "·/");
    private static final double LINE_GAP = 5;
    private static final double CONTINUATION_INDENT = 14;

    private final MathsSetter setter;

    public EquationBreaker(MathsSetter setter) {
        this.setter = setter;
    }

    /** The equation on as few lines as fit the width, each further line starting under the first relation sign. */
    public Picture lines(Maths equation, double width) {
        List<Maths> sides = split(equation, RELATIONS);
        Picture subject = setter.display(sides.get(0));
        double indent = Math.min(subject.width(), width / 4);
        List<List<Picture>> lines = new ArrayList<>();
        lines.add(new ArrayList<>(List.of(subject)));
        for (Maths side : joinLastTwo(sides.subList(1, sides.size()))) {
            fill(lines, pieces(side, width - indent - CONTINUATION_INDENT, 0), width, indent);
        }
        return lines.stream()
                .map(Picture::beside)
                .reduce((upper, lower) -> upper.above(lower, LINE_GAP))
                .orElseThrow()
                .within(width);
    }

    /** The equation in pieces no wider than given, for a browser to wrap. */
    public List<Picture> pieces(Maths equation, double width) {
        return split(equation, RELATIONS).stream()
                .flatMap(side -> pieces(side, width, 0).stream())
                .toList();
    }

    /** Adds one side of the equation: whole to the last line if it fits, otherwise from a new line on. */
    private static void fill(List<List<Picture>> lines, List<Picture> pieces, double width, double indent) {
        List<Picture> last = lines.get(lines.size() - 1);
        if (last.size() > 1 && width(last) + width(pieces) > width) {
            lines.add(new ArrayList<>(List.of(Picture.space(indent))));
        }
        for (Picture piece : pieces) {
            List<Picture> line = lines.get(lines.size() - 1);
            if (width(line) + piece.width() > width && line.size() > 1) {
                line = new ArrayList<>(List.of(Picture.space(indent + CONTINUATION_INDENT)));
                lines.add(line);
            }
            line.add(piece);
        }
    }

    /** A result and its conversion to another unit stay together. */
    private static List<Maths> joinLastTwo(List<Maths> sides) {
        if (sides.size() < 4) {
            return sides;
        }
        List<Maths> joined = new ArrayList<>(sides.subList(0, sides.size() - 2));
        joined.add(Maths.row(sides.subList(sides.size() - 2, sides.size())));
        return joined;
    }

    private List<Picture> pieces(Maths maths, double width, int level) {
        Picture whole = setter.display(maths);
        if (whole.width() <= width) {
            return List.of(whole);
        }
        if (level < FURTHER_BREAKS.size()) {
            return split(maths, FURTHER_BREAKS.get(level)).stream()
                    .flatMap(part -> pieces(part, width, level + 1).stream())
                    .toList();
        }
        Maths unfolded =
                Maths.row(maths.items().stream().map(EquationBreaker::unfolded).toList());
        return unfolded.items().equals(maths.items()) ? List.of(whole) : pieces(unfolded, width, 0);
    }

    /** A fraction, root or bracket written along the line, so that it can break inside. */
    private static Maths unfolded(Maths maths) {
        if (maths instanceof Maths.Fraction fraction) {
            return Maths.row(
                    enclosed('(', fraction.numerator(), ')'),
                    new Maths.Sign("/"),
                    enclosed('(', fraction.denominator(), ')'));
        } else if (maths instanceof Maths.Root root) {
            return raised(enclosed('(', root.radicand(), ')'), new Maths.Upright("1/" + root.degree()));
        } else if (maths instanceof Maths.Fenced fenced) {
            return enclosed(fenced.open(), fenced.body(), fenced.close());
        } else if (maths instanceof Maths.Scripts power && power.base() instanceof Maths.Fenced fenced) {
            return raised(unfolded(fenced), power.superscript());
        }
        return maths;
    }

    private static Maths enclosed(char open, Maths body, char close) {
        return Maths.row(new Maths.Sign(String.valueOf(open)), body, new Maths.Sign(String.valueOf(close)));
    }

    private static Maths raised(Maths row, Maths exponent) {
        List<Maths> items = new ArrayList<>(row.items());
        items.add(new Maths.Scripts(items.remove(items.size() - 1), Maths.nothing(), exponent));
        return Maths.row(items);
    }

    /** Cuts a row before each of some signs. */
    private static List<Maths> split(Maths maths, String signs) {
        List<Maths> items = maths.items();
        List<Maths> parts = new ArrayList<>();
        int start = 0;
        for (int i = 1; i <= items.size(); i++) {
            if (i == items.size() || (items.get(i) instanceof Maths.Sign sign && signs.contains(sign.sign()))) {
                parts.add(Maths.row(items.subList(start, i)));
                start = i;
            }
        }
        return parts;
    }

    private static double width(List<Picture> pictures) {
        return pictures.stream().mapToDouble(Picture::width).sum();
    }
}
