package dev.mechsheet.render.vector;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.GraphicsConfiguration;
import java.awt.Image;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.awt.image.ImageObserver;
import java.awt.image.RenderedImage;
import java.awt.image.renderable.RenderableImage;
import java.text.AttributedCharacterIterator;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.batik.ext.awt.g2d.AbstractGraphics2D;
import org.apache.batik.ext.awt.g2d.GraphicContext;

/** A Java2D surface that keeps text as text and shapes as shapes. It does not clip, and takes no raster images. */
public final class Recorder extends AbstractGraphics2D {
    private static final Graphics2D MEASURER = measurer();

    private final List<Picture.Ink> inks;

    public Recorder() {
        super(false);
        gc = new GraphicContext();
        gc.setFont(Fonts.regular());
        gc.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        // JFreeChart reads this hint and sets it back, which fails if it was never set.
        gc.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        inks = new ArrayList<>();
    }

    private Recorder(Recorder parent) {
        super(parent);
        inks = parent.inks;
    }

    public List<Picture.Ink> inks() {
        return List.copyOf(inks);
    }

    /** Records an ink given in the current coordinates. */
    public void add(Picture.Ink ink) {
        inks.add(ink.transformed(getTransform()));
    }

    @Override
    public void drawString(String text, float x, float y) {
        double size = getFont().getSize2D();
        add(new Picture.Run(Face.of(getFont()), text, new AffineTransform(size, 0, 0, size, x, y), getColor()));
    }

    @Override
    public void drawString(AttributedCharacterIterator text, float x, float y) {
        StringBuilder plain = new StringBuilder();
        for (char character = text.first(); character != AttributedCharacterIterator.DONE; character = text.next()) {
            plain.append(character);
        }
        drawString(plain.toString(), x, y);
    }

    @Override
    public void fill(Shape shape) {
        add(new Picture.Stroke(shape, getColor(), 0, List.of()));
    }

    @Override
    public void draw(Shape shape) {
        BasicStroke stroke = (BasicStroke) getStroke();
        float[] dashes = Objects.requireNonNullElse(stroke.getDashArray(), new float[0]);
        List<Double> pattern = IntStream.range(0, dashes.length)
                .mapToObj(i -> (double) dashes[i])
                .toList();
        add(new Picture.Stroke(shape, getColor(), stroke.getLineWidth(), pattern));
    }

    @Override
    public FontMetrics getFontMetrics(Font font) {
        return MEASURER.getFontMetrics(font);
    }

    @Override
    public FontRenderContext getFontRenderContext() {
        return Fonts.EXACT;
    }

    @Override
    public GraphicsConfiguration getDeviceConfiguration() {
        return MEASURER.getDeviceConfiguration();
    }

    @Override
    public Graphics create() {
        return new Recorder(this);
    }

    @Override
    public void dispose() {
        // Nothing is held.
    }

    @Override
    public boolean drawImage(Image image, int x, int y, ImageObserver observer) {
        throw notVector();
    }

    @Override
    public boolean drawImage(Image image, int x, int y, int width, int height, ImageObserver observer) {
        throw notVector();
    }

    @Override
    public void drawRenderedImage(RenderedImage image, AffineTransform transform) {
        throw notVector();
    }

    @Override
    public void drawRenderableImage(RenderableImage image, AffineTransform transform) {
        throw notVector();
    }

    @Override
    public void copyArea(int x, int y, int width, int height, int dx, int dy) {
        throw notVector();
    }

    @Override
    public void setXORMode(Color colour) {
        throw notVector();
    }

    private static UnsupportedOperationException notVector() {
        return new UnsupportedOperationException("only vector drawing can be recorded");
    }

    private static Graphics2D measurer() {
        Fonts.regular();
        Graphics2D graphics = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        return graphics;
    }
}
