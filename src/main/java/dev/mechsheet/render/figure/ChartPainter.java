package dev.mechsheet.render.figure;

import dev.mechsheet.formula.Maths;
import dev.mechsheet.render.vector.Fonts;
import dev.mechsheet.render.vector.Picture;
import dev.mechsheet.render.vector.Recorder;
import dev.mechsheet.sheet.Chart;
import dev.mechsheet.sheet.Point;
import dev.mechsheet.units.Digits;
import dev.mechsheet.units.Quantity;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.SeriesRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** Draws a chart with JFreeChart. Axis titles, tags and the legend hold symbols, so they are typeset and laid over it. */
public final class ChartPainter {
    private static final double WIDTH = 360;
    private static final double HEIGHT = 200;
    private static final double TICK_LABEL_SIZE = 9.5;
    private static final int MOST_TICKS = 9;
    private static final double GAP = 5;

    private final Labels labels;

    public ChartPainter(Labels labels) {
        this.labels = labels;
    }

    public Picture paint(Chart chart) {
        XYPlot plot = plot(chart);
        Recorder recorder = new Recorder();
        PlotRenderingInfo info = new PlotRenderingInfo(null);
        plot.draw(recorder, new Rectangle2D.Double(0, 0, WIDTH, HEIGHT), null, null, info);
        Rectangle2D area = info.getDataArea();
        List<Picture.Ink> inks = new ArrayList<>(recorder.inks());
        inks.addAll(tags(chart, plot, area));

        Picture across = title(chart.x());
        inks.addAll(across.inksAt(area.getCenterX() - across.width() / 2, HEIGHT + across.height()));
        Picture up = title(chart.y());
        AffineTransform turn =
                AffineTransform.getTranslateInstance(-up.depth() - 2, area.getCenterY() + up.width() / 2);
        turn.quadrantRotate(-1);
        inks.addAll(up.inks(turn));
        double left = -up.depth() - up.height() - 3;
        double bottom = HEIGHT + across.height() + across.depth();
        for (Picture row : legend(chart)) {
            bottom += GAP + row.height();
            inks.addAll(row.inksAt((left + WIDTH - row.width()) / 2, bottom));
            bottom += row.depth();
        }
        return Picture.cropped(inks, new Rectangle2D.Double(left, 0, WIDTH - left, bottom + 1));
    }

    private XYPlot plot(Chart chart) {
        XYSeriesCollection data = new XYSeriesCollection();
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer();
        renderer.setDrawSeriesLineAsPath(true);
        for (Chart.Series series : chart.series()) {
            int index = data.getSeriesCount();
            XYSeries points = new XYSeries(index, false);
            series.points().forEach(point -> points.add(point.x(), point.y()));
            data.addSeries(points);
            SeriesLook look = SeriesLook.of(series.style());
            renderer.setSeriesPaint(index, look.colour());
            renderer.setSeriesStroke(index, look.stroke());
            renderer.setSeriesOutlineStroke(index, look.stroke());
            renderer.setSeriesLinesVisible(index, look.mark() == null);
            renderer.setSeriesShapesVisible(index, look.mark() != null);
            renderer.setSeriesShapesFilled(index, look.filled());
            renderer.setSeriesShape(index, look.mark());
        }
        XYPlot plot = new XYPlot(data, axis(chart.x(), false), axis(chart.y(), true), renderer);
        plot.setSeriesRenderingOrder(SeriesRenderingOrder.FORWARD);
        plot.setBackgroundPaint(null);
        plot.setInsets(new RectangleInsets(6, 0, 2, 14));
        plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
        plot.setOutlinePaint(Color.BLACK);
        plot.setOutlineStroke(new BasicStroke(0.5f));
        Color grid = new Color(0xD0, 0xD0, 0xD0);
        plot.setDomainGridlinePaint(grid);
        plot.setRangeGridlinePaint(grid);
        plot.setDomainGridlineStroke(new BasicStroke(0.3f));
        plot.setRangeGridlineStroke(new BasicStroke(0.3f));
        return plot;
    }

    private NumberAxis axis(Chart.Axis range, boolean endOnTicks) {
        double tick = tick(range.to() - range.from());
        NumberAxis axis = new NumberAxis();
        axis.setRange(
                endOnTicks ? Math.floor(range.from() / tick + Quantity.TOLERANCE) * tick : range.from(),
                endOnTicks ? Math.ceil(range.to() / tick - Quantity.TOLERANCE) * tick : range.to());
        axis.setTickUnit(new TickUnit(tick, labels.wording().notation().decimalMark()));
        axis.setTickLabelFont(Fonts.regular().deriveFont((float) TICK_LABEL_SIZE));
        axis.setTickMarkPaint(Color.BLACK);
        axis.setTickMarkStroke(new BasicStroke(0.5f));
        axis.setAxisLineVisible(false);
        return axis;
    }

    /** The least of 1, 2 or 5 times a power of ten that does not crowd the axis. */
    private static double tick(double span) {
        double power = Math.pow(10, Math.floor(Math.log10(span / MOST_TICKS)));
        return DoubleStream.of(1, 2, 5, 10)
                .map(factor -> factor * power)
                .filter(tick -> span / tick <= MOST_TICKS)
                .findFirst()
                .orElse(10 * power);
    }

    private Picture title(Chart.Axis axis) {
        Maths words = labels.wording().title(axis.title()).asMaths();
        return labels.of(
                axis.unit().isNone()
                        ? words
                        : Maths.row(
                                words,
                                new Maths.Upright(", "),
                                labels.wording().notation().unit(axis.unit())));
    }

    private List<Picture.Ink> tags(Chart chart, XYPlot plot, Rectangle2D area) {
        Function<Point, Point2D> onPage = point -> new Point2D.Double(
                plot.getDomainAxis().valueToJava2D(point.x(), area, RectangleEdge.BOTTOM),
                plot.getRangeAxis().valueToJava2D(point.y(), area, RectangleEdge.LEFT));
        TagPlacer placer = new TagPlacer(area);
        for (Chart.Series series : chart.series()) {
            placer.avoid(
                    series.points().stream().map(onPage).toList(),
                    SeriesLook.of(series.style()).mark() == null);
        }
        return chart.tags().stream()
                .flatMap(tag -> placer.place(labels.of(tag.text()), onPage.apply(tag.at())).stream())
                .toList();
    }

    private List<Picture> legend(Chart chart) {
        List<Picture> rows = new ArrayList<>();
        for (Chart.Series series : chart.series().size() > 1 ? chart.series() : List.<Chart.Series>of()) {
            Picture entry = Picture.beside(List.of(SeriesLook.of(series.style()).sample(), labels.of(series.name())));
            int last = rows.size() - 1;
            if (last >= 0 && rows.get(last).width() + 3 * GAP + entry.width() <= WIDTH) {
                rows.set(last, Picture.beside(List.of(rows.get(last), Picture.space(3 * GAP), entry)));
            } else {
                rows.add(entry);
            }
        }
        return rows;
    }

    /** Tick labels with the language's decimal mark, whatever the system's locale. */
    private static final class TickUnit extends NumberTickUnit {
        private static final long serialVersionUID = 1;

        private final char decimalMark;

        TickUnit(double size, char decimalMark) {
            super(size);
            this.decimalMark = decimalMark;
        }

        @Override
        public String valueToString(double value) {
            BigDecimal exact =
                    new BigDecimal(Digits.exact(getSize())).multiply(BigDecimal.valueOf(Math.round(value / getSize())));
            return exact.stripTrailingZeros()
                    .toPlainString()
                    .replace('.', decimalMark)
                    .replace('-', '−');
        }
    }
}
