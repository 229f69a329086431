package dev.mechsheet.render.html;

import dev.mechsheet.render.vector.Face;
import dev.mechsheet.render.vector.Fonts;
import dev.mechsheet.render.vector.Picture;
import dev.mechsheet.report.Anchors;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.util.Base64;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;

/** Writes pictures as inline SVG. Text stays text, and each mathematical glyph is defined once for the whole page. */
final class SvgWriter {
    private static final double GLYPH_UNITS = 1000;
    private static final double PADDING = 0.6;

    private final Map<String, String> glyphs = new LinkedHashMap<>();

    /** A picture sized in ems, so that it follows the text around it. */
    String write(Picture picture, String description) {
        double height = picture.height() + picture.depth() + 2 * PADDING;
        StringBuilder svg = new StringBuilder("<svg viewBox=\"0 ")
                .append(number(-picture.height() - PADDING) + " " + number(picture.width()) + " " + number(height))
                .append("\" style=\"width:" + ems(picture.width()) + ";vertical-align:"
                        + ems(-picture.depth() - PADDING) + "\"")
                .append(description.isEmpty() ? ">" : " aria-label=\"" + Escape.text(description) + "\">");
        for (Picture.Ink ink : picture.inks()) {
            if (ink instanceof Picture.Run run) {
                svg.append(Face.TEXT.contains(run.face()) ? text(run) : glyph(run));
            } else if (ink instanceof Picture.Stroke stroke) {
                svg.append(stroke(stroke));
            } else if (ink instanceof Picture.Raster raster) {
                Rectangle2D area = raster.area();
                svg.append("<image x=\"" + number(area.getX()) + "\" y=\"" + number(area.getY()) + "\" width=\""
                        + number(area.getWidth())
                        + "\" height=\"" + number(area.getHeight()) + "\" href=\"data:image/png;base64,"
                        + Base64.getEncoder().encodeToString(raster.png()) + "\"/>");
            } else if (ink instanceof Picture.Link link) {
                svg.append("<a href=\"#" + Escape.text(Anchors.value(link.id())) + "\"><path d=\"" + path(link.area())
                        + "\"/></a>");
            }
        }
        return svg.append("</svg>").toString();
    }

    /** The outlines of the glyphs used so far. */
    String definitions() {
        return glyphs.entrySet().stream()
                .map(glyph -> "<path id=\"" + glyph.getKey() + "\" transform=\"scale(.001)\" d=\"" + glyph.getValue()
                        + "\"/>")
                .collect(Collectors.joining("", "<svg class=\"glyphs\" aria-hidden=\"true\"><defs>", "</defs></svg>"));
    }

    private static String text(Picture.Run run) {
        AffineTransform at = run.placement();
        double size = Math.sqrt(Math.abs(at.getDeterminant()));
        String x = number(at.getTranslateX());
        String y = number(at.getTranslateY());
        String turn = Math.abs(at.getShearY()) < 1e-9
                ? ""
                : " transform=\"rotate(" + number(Math.toDegrees(Math.atan2(at.getShearY(), at.getScaleX()))) + " " + x
                        + " " + y + ")\"";
        return "<text x=\"" + x + "\" y=\"" + y + "\" font-size=\"" + number(size) + "\"" + turn + ">"
                + Escape.text(run.text()) + "</text>";
    }

    private String glyph(Picture.Run run) {
        String id = run.face() + "-" + (int) run.text().charAt(0);
        glyphs.computeIfAbsent(id, key -> outline(run.face(), run.text().charAt(0)));
        double[] matrix = new double[6];
        run.placement().getMatrix(matrix);
        StringBuilder use = new StringBuilder("<use href=\"#").append(id).append("\" transform=\"matrix(");
        for (int i = 0; i < matrix.length; i++) {
            use.append(i == 0 ? "" : " ").append(number(matrix[i]));
        }
        return use.append(")\"/>").toString();
    }

    private static String outline(Face face, char slot) {
        return Fonts.read(face, font -> {
            double scale = GLYPH_UNITS / font.getUnitsPerEm();
            Shape outline = font.getGlyph()
                    .getGlyph(font.getUnicodeCmapLookup().getGlyphId(slot))
                    .getPath();
            return path(AffineTransform.getScaleInstance(scale, -scale).createTransformedShape(outline));
        });
    }

    private static String stroke(Picture.Stroke stroke) {
        String colour =
                "#" + HexFormat.of().toHexDigits(stroke.colour().getRGB()).substring(2);
        String paint = stroke.lineWidth() == 0
                ? " fill=\"" + colour + "\""
                : " fill=\"none\" stroke=\"" + colour + "\" stroke-width=\"" + number(stroke.lineWidth()) + "\"";
        String dashes = stroke.dashes().isEmpty()
                ? ""
                : stroke.dashes().stream().map(SvgWriter::number).collect(Collectors.joining(" "));
        return "<path d=\"" + path(stroke.shape()) + "\"" + paint
                + (dashes.isEmpty() ? "" : " stroke-dasharray=\"" + dashes + "\"") + "/>";
    }

    private static String path(Shape shape) {
        StringBuilder path = new StringBuilder();
        double[] points = new double[6];
        for (PathIterator segments = shape.getPathIterator(null); !segments.isDone(); segments.next()) {
            int type = segments.currentSegment(points);
            path.append("MLQCZ".charAt(type));
            int coordinates = type == PathIterator.SEG_CLOSE ? 0 : 2 * Math.max(1, type);
            for (int i = 0; i < coordinates; i++) {
                path.append(i == 0 ? "" : " ").append(number(points[i]));
            }
        }
        return path.toString();
    }

    private static String ems(double points) {
        return BigDecimal.valueOf(Math.round(1000 * points / Fonts.TEXT_SIZE), 3)
                        .toPlainString() + "em";
    }

    /** To two decimals, without needless zeros. A page has some 100 000 of these. */
    private static String number(double value) {
        long hundredths = Math.round(100 * value);
        long decimals = Math.abs(hundredths) % 100;
        StringBuilder text = new StringBuilder(hundredths < 0 ? "-" : "").append(Math.abs(hundredths) / 100);
        if (decimals != 0) {
            text.append('.').append(decimals / 10);
        }
        return (decimals % 10 == 0 ? text : text.append(decimals % 10)).toString();
    }
}
