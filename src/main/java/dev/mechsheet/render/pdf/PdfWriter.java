package dev.mechsheet.render.pdf;

import dev.mechsheet.render.html.Templates;
import dev.mechsheet.render.html.Typesetting;
import dev.mechsheet.report.Report;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Document;
import org.xhtmlrenderer.pdf.ITextOutputDevice;
import org.xhtmlrenderer.pdf.ITextRenderer;
import org.xhtmlrenderer.pdf.ITextTextRenderer;
import org.xhtmlrenderer.pdf.ITextUserAgent;
import org.xhtmlrenderer.render.Box;
import org.xhtmlrenderer.simple.extend.XhtmlNamespaceHandler;
import org.xhtmlrenderer.util.XRLog;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** Lays a report out on pages with Flying Saucer. */
public final class PdfWriter {
    private static final String FIRST_BODY_PAGE = "body";

    private PdfWriter() {}

    public static byte[] write(Report report, Typesetting typesetting, Templates templates) {
        XRLog.setLoggingEnabled(false);
        ITextOutputDevice device = new ITextOutputDevice(ITextRenderer.DEFAULT_DOTS_PER_POINT);
        PrintMedium medium = new PrintMedium(device, report.cover().page());
        String page = templates.render(report, typesetting, medium);
        ITextRenderer renderer = new ITextRenderer(
                ITextRenderer.DEFAULT_DOTS_PER_POINT,
                ITextRenderer.DEFAULT_DOTS_PER_PIXEL,
                device,
                new OfflineAgent(device),
                new PdfFonts(),
                medium,
                new ITextTextRenderer());
        ByteArrayOutputStream pdf = new ByteArrayOutputStream();
        try {
            FigureFloats.layOut(renderer, parse(page));
            renderer.createPDF(pdf);
        } catch (RuntimeException failure) {
            throw templates.blame(failure);
        }
        return PdfFinisher.finish(pdf.toByteArray(), report, frontPages(renderer));
    }

    private static int frontPages(ITextRenderer renderer) {
        Box body = renderer.getSharedContext().getBoxById(FIRST_BODY_PAGE);
        return body == null
                ? 0
                : (int) FigureFloats.pages(renderer).stream()
                        .filter(page -> page.getBottom() <= body.getAbsY())
                        .count();
    }

    private static Document parse(String page) {
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
            factory.setAttribute(XMLConstants.ACCESS_EXTERNAL_DTD, "");
            DocumentBuilder builder = factory.newDocumentBuilder();
            builder.setErrorHandler(new DefaultHandler());
            return builder.parse(new InputSource(new StringReader(page)));
        } catch (ParserConfigurationException | SAXException | IOException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Loads nothing but Flying Saucer's own style sheet and the data that the page itself holds. */
    private static final class OfflineAgent extends ITextUserAgent {
        private static final String DEFAULT_STYLES =
                new XhtmlNamespaceHandler().getDefaultStylesheet().orElseThrow().getUri();

        OfflineAgent(ITextOutputDevice device) {
            super(device, ITextRenderer.DEFAULT_DOTS_PER_PIXEL);
        }

        @Override
        protected @Nullable InputStream resolveAndOpenStream(@Nullable String uri) {
            return DEFAULT_STYLES.equals(uri) ? super.resolveAndOpenStream(uri) : null;
        }
    }
}
