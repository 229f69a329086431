package dev.mechsheet.testing;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;

/** The text of a PDF's pages, and how far it reaches to the right, in points. */
public record Pages(List<String> texts, double rightEdge) {

    public static Pages of(byte[] pdf) throws IOException {
        double[] right = {0};
        PDFTextStripper stripper = new PDFTextStripper() {
            @Override
            protected void processTextPosition(TextPosition glyph) {
                if (!glyph.getUnicode().isBlank() && glyph.getDir() == 0) {
                    right[0] = Math.max(right[0], glyph.getX() + glyph.getWidth());
                }
                // Turned labels would be sorted in after the page number.
                if (glyph.getDir() == 0) {
                    super.processTextPosition(glyph);
                }
            }
        };
        stripper.setSortByPosition(true);
        List<String> texts = new ArrayList<>();
        try (PDDocument document = Loader.loadPDF(pdf)) {
            for (int page = 1; page <= document.getNumberOfPages(); page++) {
                double before = right[0];
                stripper.setStartPage(page);
                stripper.setEndPage(page);
                texts.add(stripper.getText(document)
                        .replace('\u00A0', ' ')
                        .replaceAll(" +", " ")
                        .strip());
                // A drawing has a frame in place of margins.
                if (texts.get(page - 1).matches("(?s).*(Drawing no\\.|Broj crteža).*")) {
                    right[0] = before;
                }
            }
        }
        return new Pages(texts, right[0]);
    }

    public String all() {
        return String.join("\n", texts).replaceAll("\\s+", " ");
    }

    /** Whether all text stays inside the right margin of 25 mm. */
    public boolean staysInsideMargins() {
        return rightEdge <= 185.3 * 72 / 25.4;
    }
}
