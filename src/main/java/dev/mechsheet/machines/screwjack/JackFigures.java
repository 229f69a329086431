package dev.mechsheet.machines.screwjack;

import static dev.mechsheet.drawing.Dimensions.PITCH;
import static dev.mechsheet.drawing.SketchPad.rectangle;

import dev.mechsheet.drawing.Balloons;
import dev.mechsheet.drawing.Dimensions;
import dev.mechsheet.drawing.Hatching;
import dev.mechsheet.drawing.Profile;
import dev.mechsheet.drawing.SketchPad;
import dev.mechsheet.sheet.Message;
import dev.mechsheet.sheet.Point;
import dev.mechsheet.sheet.Sheet;
import dev.mechsheet.sheet.Sketch;
import dev.mechsheet.sheet.Sketch.Pen;
import java.util.List;

/** One sketch of the jack or of a part of it, to scale from the calculated dimensions. */
final class JackFigures {
    private static final Hatching IRON = new Hatching(true, 1.6);
    private static final Hatching BRONZE = new Hatching(false, 0.8);
    private static final Hatching STEEL = new Hatching(true, 1.1);
    private static final double LONGEST_DRAWN_HANDLE = 50;

    private final Sheet sheet;
    private final JackShape shape;
    private final SketchPad pad;
    private final Dimensions dimensions;

    private JackFigures(Sheet sheet, JackShape shape, double scale) {
        this.sheet = sheet;
        this.shape = shape;
        this.pad = new SketchPad(scale);
        this.dimensions = new Dimensions(pad);
    }

    /** Adds each figure at the place that its chapter has kept. */
    static void draw(Sheet sheet, JackShape shape, Assembly.Screws screws) {
        double nutScale = Math.min(62 / shape.at("max(D_5, D_b)"), 40 / shape.at("l_n"));
        double cupScale = Math.min(50 / shape.at("max(d_n, D_g, D_o)"), 62 / shape.at("h_3 + h_1 + h_4"));
        double jackScale = Math.min(125 / shape.at("H_0 + h"), 62 / shape.at("max(D_4, d_n, D_g)"));
        sheet.figure("figure.nut", new JackFigures(sheet, shape, nutScale).nut());
        sheet.figure("figure.cup", new JackFigures(sheet, shape, cupScale).cup());
        sheet.figure("figure.jack", new JackFigures(sheet, shape, jackScale).jack(screws));
    }

    private Sketch nut() {
        double neck = at("h + c");
        double bottom = Math.max(neck - pad.paper(9), neck / 2);
        double top = shape.headBottom();
        pad.cut(shape.stand(bottom), IRON);
        pad.cut(shape.nut(), BRONZE);
        pad.line(Pen.OUTLINE, point("-d/2", top), point("d/2", top));
        pad.line(Pen.OUTLINE, point("-d/2", neck), point("d/2", neck));
        axis(bottom, top);
        dimensions.diameter(sheet.value("d"), top, top + pad.paper(PITCH));
        dimensions.diameter(sheet.value("D_b"), top, top + pad.paper(2 * PITCH));
        dimensions.diameter(sheet.value("D_5"), at("h_p"), top + pad.paper(3 * PITCH));
        dimensions.diameter(sheet.value("D_n"), neck, bottom - pad.paper(PITCH));
        dimensions.diameter(sheet.value("D_6"), neck, bottom - pad.paper(2 * PITCH));
        double side = at("max(D_5, D_b)/2") + pad.paper(PITCH + 2);
        dimensions.vertical(sheet.value("b"), point("D_5/2", at("h_p")), point("D_b/2", top), side);
        dimensions.vertical(sheet.value("l_n"), point("-D_5/2", neck), point("-D_b/2", top), -side);
        return pad.sketch();
    }

    private Sketch cup() {
        double bottom = shape.headBottom() - at("P") - pad.paper(3);
        double top = at("H_0");
        cupAndBearing();
        spindle(bottom);
        List<Point> hole = SketchPad.circle(new Point(0, shape.handleLevel()), at("d_r/2"));
        pad.outline(Pen.OUTLINE, hole);
        axis(bottom, top);
        pad.line(Pen.CENTRE, point("-0.65*d_r", shape.handleLevel()), point("0.65*d_r", shape.handleLevel()));
        dimensions.diameter(sheet.value("d_n"), top, top + pad.paper(PITCH));
        dimensions.diameter(sheet.value("D_g"), shape.headBottom(), bottom - pad.paper(PITCH));
        double side = at("max(d_n, D_g, D_o)/2") + pad.paper(PITCH + 2);
        Point onHead = point("D_g/2", shape.headTop());
        Point underCup = point("D_c/2", shape.cupBottom());
        dimensions.vertical(sheet.value("h_3"), point("D_g/2", shape.headBottom()), onHead, side);
        dimensions.vertical(sheet.value("h_4"), underCup, point("d_n/2", top), side);
        dimensions.vertical(
                sheet.value("h_1"), point("-D_g/2", shape.headTop()), point("-D_c/2", shape.cupBottom()), -side);
        Point lowest = new Point(0, shape.handleLevel() - at("d_r/2"));
        dimensions.vertical(sheet.value("d_r"), lowest, lowest.plus(0, at("d_r")), -side);
        return pad.sketch();
    }

    private Sketch jack(Assembly.Screws screws) {
        double lift = at("h");
        double top = at("H_0");
        pad.ground(new Point(-at("D_4/2") - pad.paper(4), 0), at("D_4") + pad.paper(8));
        pad.cut(shape.stand(0), IRON);
        pad.cut(shape.nut(), BRONZE);
        cupAndBearing();
        double hand = handle();
        spindle(at("c"));
        shape.cup().raised(lift).section().forEach(corners -> pad.outline(Pen.DASHED, corners));
        Balloons balloons = smallParts(screws);
        axis(0, top + lift);
        pad.force(
                new Point(0, top + lift + pad.paper(15)),
                new Point(0, top + lift),
                Sketch.Side.RIGHT,
                Message.verbatim(sheet.value("F")));

        dimensions.horizontal(
                sheet.value("L"),
                new Point(-hand, shape.handleLevel()),
                new Point(0, top + lift),
                top + lift + pad.paper(PITCH));
        dimensions.diameter(sheet.value("D_3"), 0, -pad.paper(PITCH + 2));
        dimensions.diameter(sheet.value("D_4"), 0, -pad.paper(2 * PITCH + 2));
        double inner = -at("D_4/2") - pad.paper(PITCH + 1);
        double outer = Math.min(inner - pad.paper(PITCH), -hand - at("55 mm") - pad.paper(PITCH));
        dimensions.vertical(sheet.value("h_p"), point("-D_4/2", 0), point("-D_5/2", at("h_p")), inner);
        dimensions.vertical(sheet.value("H_0"), point("-D_4/2", 0), point("-d_n/2", top), outer);
        dimensions.vertical(sheet.value("h"), point("-d_n/2", top), point("-d_n/2", top + lift), outer);

        double wall = at("(h + c)/2");
        balloons.add(1, point("d_3/4", at("c + 0.7*h")));
        balloons.add(2, point("(d + D_b)/4", at("h_p + b/2")));
        balloons.add(3, new Point(shape.standBore(wall) / 2 + at("w/2"), wall));
        balloons.add(4, point("0.35*d_n", top - at("0.15*h_4")));
        balloons.add(5, point("D_g/2 + 8 mm", shape.handleLevel()));
        balloons.add(10, point("(d_0 + D_o)/4", shape.headTop() + at("h_1/2")));
        balloons.draw(at("max(D_4, d_n, D_g + 30 mm)/2") + pad.paper(14), pad.paper(5));
        return pad.sketch();
    }

    private void cupAndBearing() {
        pad.cut(shape.cup(), STEEL);
        if (!shape.hasBallBearing()) {
            pad.cut(shape.bearing(), BRONZE);
            return;
        }
        double washer = at("0.3*h_1");
        pad.cut(Profile.ring(at("d_0"), at("D_o"), shape.headTop(), shape.headTop() + washer), BRONZE);
        pad.cut(Profile.ring(at("d_0"), at("D_o"), shape.cupBottom() - washer, shape.cupBottom()), BRONZE);
        for (String side : List.of("", "-")) {
            pad.solid(SketchPad.circle(point(side + "(d_0 + D_o)/4", shape.headTop() + at("h_1/2")), at("0.28*h_1")));
        }
    }

    private void spindle(double bottom) {
        shape.spindle(bottom, at("d")).section().forEach(pad::solid);
        double undercut = shape.headBottom() - at("P");
        pad.line(Pen.THIN, point("d_3/2", bottom), point("d_3/2", undercut));
        pad.line(Pen.THIN, point("-d_3/2", bottom), point("-d_3/2", undercut));
        pad.line(Pen.OUTLINE, point("-d_3/2", undercut), point("d_3/2", undercut));
        pad.line(Pen.OUTLINE, point("-d_3/2", shape.headBottom()), point("d_3/2", shape.headBottom()));
        pad.line(Pen.OUTLINE, point("-d_0/2", shape.headTop()), point("d_0/2", shape.headTop()));
    }

    /** Draws the handle pushed out to the left, broken if it is too long for the page; returns the hand's distance. */
    private double handle() {
        double hand = Math.min(at("L"), pad.paper(LONGEST_DRAWN_HANDLE));
        double bottom = shape.handleLevel() - at("d_r/2");
        double top = bottom + at("d_r");
        pad.solid(rectangle(-hand - at("55 mm"), bottom, at("D_g/2 + 15 mm"), top));
        if (hand < at("L")) {
            double x = -(hand + at("D_g/2")) / 2;
            double over = pad.paper(1.2);
            Point[] left = {new Point(x - 1.5 * over, bottom - over), new Point(x + 0.5 * over, top + over)};
            pad.fill(List.of(left[0], left[1], left[1].plus(over, 0), left[0].plus(over, 0)), 1);
            pad.line(Pen.THIN, left);
            pad.line(Pen.THIN, left[0].plus(over, 0), left[1].plus(over, 0));
        }
        return hand;
    }

    private Balloons smallParts(Assembly.Screws screws) {
        shape.stop().section().forEach(pad::solid);
        double underStop = at("c - h_z");
        double head = Math.min(0.65 * screws.stop(), 0.9 * Math.abs(underStop));
        pad.solid(rectangle(-0.8 * screws.stop(), underStop - head, 0.8 * screws.stop(), underStop));
        Balloons balloons = new Balloons(pad);
        balloons.add(6, new Point(0.4 * screws.stop(), underStop - head / 2));
        balloons.add(7, point("0.4*D_z", at("c - h_z/2")));
        balloons.add(8, setScrew(screws.nut(), "D_n/2", "D_5/2", at("h_p - (l_n - b)/2")));
        balloons.add(9, setScrew(screws.cup(), "0.45*d_0", "D_c/2", shape.cupBottom() + at("0.3*h_4")));
        return balloons;
    }

    private Point setScrew(int size, String from, String to, double level) {
        pad.solid(rectangle(at(from), level - size / 2.0, at(to), level + size / 2.0));
        return new Point((at(from) + at(to)) / 2, level);
    }

    private void axis(double bottom, double top) {
        pad.line(Pen.CENTRE, new Point(0, bottom - pad.paper(2)), new Point(0, top + pad.paper(2)));
    }

    private Point point(String radius, double height) {
        return new Point(at(radius), height);
    }

    private double at(String formula) {
        return shape.at(formula);
    }
}
