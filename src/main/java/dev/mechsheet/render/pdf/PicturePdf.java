package dev.mechsheet.render.pdf;

import com.lowagie.text.Document;
import com.lowagie.text.Rectangle;
import dev.mechsheet.render.vector.Picture;
import java.io.ByteArrayOutputStream;

/** A picture as a PDF file of its own size, for LaTeX to include. */
public final class PicturePdf {
    private PicturePdf() {}

    /** The picture on a page whose top left corner is its own. */
    public static byte[] write(Picture picture, double width, double height) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Document document = new Document(new Rectangle((float) width, (float) height))) {
            com.lowagie.text.pdf.PdfWriter writer = com.lowagie.text.pdf.PdfWriter.getInstance(document, bytes);
            document.open();
            PicturePainter.paint(writer.getDirectContent(), picture, 1, 0, height - picture.height());
            writer.setPageEmpty(false);
        }
        return PdfFinisher.steady(bytes.toByteArray());
    }
}
