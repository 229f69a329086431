package dev.mechsheet.render.pdf;

import com.lowagie.text.Image;
import com.lowagie.text.pdf.PdfContentByte;
import dev.mechsheet.render.vector.Picture;
import java.awt.Color;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.xhtmlrenderer.layout.LayoutContext;
import org.xhtmlrenderer.pdf.ITextOutputDevice;
import org.xhtmlrenderer.pdf.ITextRenderer;
import org.xhtmlrenderer.pdf.ITextReplacedElement;
import org.xhtmlrenderer.render.BlockBox;
import org.xhtmlrenderer.render.RenderingContext;

/** A picture in Flying Saucer's layout, painted into the PDF as real text and paths. */
final class PictureElement implements ITextReplacedElement {
    private static final double DOTS = ITextRenderer.DEFAULT_DOTS_PER_POINT;

    private final Picture picture;
    private Point location = new Point();

    PictureElement(Picture picture) {
        this.picture = picture;
    }

    @Override
    public int getIntrinsicWidth() {
        return (int) Math.ceil(picture.width() * DOTS);
    }

    @Override
    public int getIntrinsicHeight() {
        return getBaseline() + (int) Math.ceil(picture.depth() * DOTS);
    }

    @Override
    public boolean hasBaseline() {
        return true;
    }

    @Override
    public int getBaseline() {
        return (int) Math.ceil(picture.height() * DOTS);
    }

    @Override
    public Point getLocation() {
        return location;
    }

    @Override
    public void setLocation(int x, int y) {
        location = new Point(x, y);
    }

    @Override
    public void detach(LayoutContext context) {
        // Nothing is held.
    }

    @Override
    public boolean isRequiresInteractivePaint() {
        return false;
    }

    @Override
    public void paint(RenderingContext context, ITextOutputDevice device, BlockBox box) {
        Rectangle bounds = box.getContentAreaEdge(box.getAbsX(), box.getAbsY(), context);
        Point2D origin =
                device.getTransform().transform(new Point(bounds.x, bounds.y + getBaseline()), new Point2D.Double());
        double pageHeight = Objects.requireNonNull(context.getPage()).getHeight(context) / DOTS;
        PdfContentByte page = device.getCurrentPage();
        page.saveState();
        page.setLineCap(PdfContentByte.LINE_CAP_BUTT);
        page.setLineJoin(PdfContentByte.LINE_JOIN_ROUND);
        Color colour = null;
        for (Picture.Ink ink :
                picture.inks(new AffineTransform(1, 0, 0, -1, origin.getX(), pageHeight - origin.getY()))) {
            if (ink instanceof Picture.Run run) {
                colour = use(page, colour, run.colour());
                write(page, run);
            } else if (ink instanceof Picture.Stroke stroke) {
                colour = use(page, colour, stroke.colour());
                draw(page, stroke);
            } else if (ink instanceof Picture.Raster raster) {
                place(page, raster);
            }
        }
        page.restoreState();
    }

    private static Color use(PdfContentByte page, @Nullable Color current, Color wanted) {
        if (!wanted.equals(current)) {
            page.setColorFill(wanted);
            page.setColorStroke(wanted);
        }
        return wanted;
    }

    private static void write(PdfContentByte page, Picture.Run run) {
        AffineTransform at = run.placement();
        double size = Math.sqrt(Math.abs(at.getDeterminant()));
        page.beginText();
        page.setFontAndSize(PdfFonts.of(run.face()), (float) size);
        page.setTextMatrix(
                (float) (at.getScaleX() / size),
                (float) (at.getShearY() / size),
                (float) (-at.getShearX() / size),
                (float) (-at.getScaleY() / size),
                (float) at.getTranslateX(),
                (float) at.getTranslateY());
        page.showText(run.text());
        page.endText();
    }

    private static void draw(PdfContentByte page, Picture.Stroke stroke) {
        if (stroke.lineWidth() == 0) {
            trace(page, stroke.shape());
            page.fill();
            return;
        }
        float[] dashes = new float[stroke.dashes().size()];
        for (int i = 0; i < dashes.length; i++) {
            dashes[i] = stroke.dashes().get(i).floatValue();
        }
        page.setLineWidth((float) stroke.lineWidth());
        page.setLineDash(dashes, 0);
        trace(page, stroke.shape());
        page.stroke();
    }

    private static void place(PdfContentByte page, Picture.Raster raster) {
        Rectangle2D area = raster.area();
        try {
            page.addImage(
                    Image.getInstance(raster.png()),
                    (float) area.getWidth(),
                    0,
                    0,
                    (float) area.getHeight(),
                    (float) area.getX(),
                    (float) area.getY());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void trace(PdfContentByte page, Shape shape) {
        float[] at = new float[6];
        for (PathIterator segments = shape.getPathIterator(null, 0.02); !segments.isDone(); segments.next()) {
            switch (segments.currentSegment(at)) {
                case PathIterator.SEG_MOVETO -> page.moveTo(at[0], at[1]);
                case PathIterator.SEG_LINETO -> page.lineTo(at[0], at[1]);
                default -> page.closePath();
            }
        }
    }
}
