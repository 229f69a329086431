package dev.mechsheet.render.html;

import dev.mechsheet.formula.Maths;
import dev.mechsheet.render.maths.EquationBreaker;
import dev.mechsheet.render.vector.Face;
import dev.mechsheet.render.vector.Fonts;
import dev.mechsheet.render.vector.Picture;
import dev.mechsheet.report.Report;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.apache.fontbox.ttf.TTFSubsetter;

/** Writes a report as one self-contained HTML file. */
public final class HtmlWriter implements Medium {
    /** In points: about what a phone shows of one line. */
    private static final double WIDEST_PIECE = 235;

    private static final List<String> FONT_TABLES = List.of(
            "head", "hhea", "loca", "maxp", "cvt ", "prep", "glyf", "hmtx", "fpgm", "gasp", "cmap", "name", "OS/2",
            "post");

    private final SvgWriter svg = new SvgWriter();

    private HtmlWriter() {}

    public static byte[] write(Report report, Typesetting typesetting, Templates templates) {
        HtmlWriter writer = new HtmlWriter();
        String page = templates.render(report, typesetting, writer);
        // Fonts and glyphs are cut down to what the page uses, so they can only be added once it is written.
        return page.replace("</head>", "<style>" + fontFaces(page) + "</style>\n</head>")
                .replace("</body>", writer.svg.definitions() + "\n</body>")
                .getBytes(StandardCharsets.UTF_8);
    }

    @Override
    public String name() {
        return "screen";
    }

    @Override
    public String picture(Picture picture, String description) {
        return svg.write(picture, description);
    }

    @Override
    public String imageSize(double width, double height, double share) {
        return String.format(Locale.ROOT, "width:%.1f%%", 100 * share);
    }

    @Override
    public String equation(EquationBreaker breaker, Maths maths) {
        return breaker.pieces(maths, WIDEST_PIECE).stream()
                .map(piece -> svg.write(piece, ""))
                .collect(Collectors.joining(
                        "<wbr/>",
                        "<span role=\"group\" aria-label=\"" + Escape.text(maths.plainText()) + "\">",
                        "</span>"));
    }

    private static String fontFaces(String page) {
        Set<Integer> characters = page.codePoints().distinct().boxed().collect(Collectors.toCollection(TreeSet::new));
        "&<>\"'".codePoints().forEach(characters::add);
        return Face.TEXT.stream()
                .map(face ->
                        "@font-face{font-family:\"Report Serif\";font-weight:" + (face.isBold() ? "bold" : "normal")
                                + ";font-style:" + (face.isItalic() ? "italic" : "normal")
                                + ";src:url(data:font/ttf;base64,"
                                + Base64.getEncoder().encodeToString(subset(face, characters)) + ")}")
                .collect(Collectors.joining("\n"));
    }

    private static byte[] subset(Face face, Set<Integer> characters) {
        try {
            TTFSubsetter subsetter = new TTFSubsetter(Fonts.parsed(face), FONT_TABLES);
            subsetter.addAll(characters);
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            subsetter.writeToStream(bytes);
            return bytes.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
