package dev.mechsheet.render.pdf;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import org.xhtmlrenderer.pdf.ITextRenderer;
import org.xhtmlrenderer.render.Box;
import org.xhtmlrenderer.render.PageBox;

/**
 * Lets figures float, which Flying Saucer does not. Where a figure has gone to the next page and left a large gap, the
 * text that follows it moves up into the gap. Figures keep their order and their chapter.
 */
final class FigureFloats {
    /** The share of a page that may stay empty above a figure. */
    private static final double TOLERATED_GAP = 0.12;
    /** Each move needs a new layout, so their number is bounded. */
    private static final int MOST_MOVES = 12;

    private final ITextRenderer renderer;
    private final Document document;

    private FigureFloats(ITextRenderer renderer, Document document) {
        this.renderer = renderer;
        this.document = document;
    }

    static void layOut(ITextRenderer renderer, Document document) {
        FigureFloats floats = new FigureFloats(renderer, document);
        floats.layOut();
        int moves = 0;
        for (Element figure : floats.figures()) {
            if (moves < MOST_MOVES && floats.fillGapBefore(figure)) {
                moves++;
                floats.layOut();
            }
        }
    }

    static List<PageBox> pages(ITextRenderer renderer) {
        return Objects.requireNonNull(
                        Objects.requireNonNull(renderer.getRootBox()).getLayer())
                .getPages();
    }

    private void layOut() {
        renderer.setDocument(document, null);
        renderer.layout();
    }

    private List<Element> figures() {
        List<Element> figures = new ArrayList<>();
        NodeList divisions = document.getElementsByTagName("div");
        for (int i = 0, count = divisions.getLength(); i < count; i++) {
            if (isFigure((Element) divisions.item(i))) {
                figures.add((Element) divisions.item(i));
            }
        }
        return figures;
    }

    private boolean fillGapBefore(Element figure) {
        Box box = boxOf(figure);
        Box before = box == null ? null : box.getPreviousSibling();
        if (box == null || before == null) {
            return false;
        }
        int end = before.getAbsY() + before.getHeight();
        PageBox page = pageAt(end - 1);
        int room = page.getBottom() - end;
        if (box.getAbsY() + box.getHeight() <= page.getBottom()
                || room < TOLERATED_GAP * (page.getBottom() - page.getTop())) {
            return false;
        }
        boolean moved = false;
        for (Box next = box.getNextSibling();
                next != null && canPass(next) && next.getHeight() < room;
                next = next.getNextSibling()) {
            room -= next.getHeight();
            Node parent = figure.getParentNode();
            parent.insertBefore(next.getElement(), figure);
            moved = true;
        }
        return moved;
    }

    private PageBox pageAt(int y) {
        List<PageBox> pages = pages(renderer);
        return pages.stream().filter(page -> y < page.getBottom()).findFirst().orElse(pages.get(pages.size() - 1));
    }

    private @Nullable Box boxOf(Element element) {
        return renderer.getSharedContext().getBoxById(element.getAttribute("id"));
    }

    private static boolean canPass(Box box) {
        return box.getElement() != null
                && !isFigure(box.getElement())
                && box.getElement().getElementsByTagName("h1").getLength() == 0;
    }

    private static boolean isFigure(Element element) {
        return element.getAttribute("class").endsWith(" float");
    }
}
