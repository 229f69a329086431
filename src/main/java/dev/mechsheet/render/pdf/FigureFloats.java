package dev.mechsheet.render.pdf;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.xhtmlrenderer.pdf.ITextRenderer;
import org.xhtmlrenderer.render.Box;
import org.xhtmlrenderer.render.PageBox;

/**
 * Lets figures float, which Flying Saucer does not. Where a figure would go to the next page and leave a large gap, the
 * text that follows it moves up into the gap. Figures keep their order and their chapter. A layout is slow, so all moves
 * are planned from the heights of the first one.
 */
final class FigureFloats {
    /** The share of a page that may stay empty above a figure. */
    private static final double TOLERATED_GAP = 0.12;

    /** A figure that fits by less than this share of a page may still be moved on, by the margin above it. */
    private static final double MARGIN = 0.015;

    /** About the share of a page that the style sheet wants for the start of a long table. */
    private static final double TABLE_START = 0.18;

    private FigureFloats() {}

    static void layOut(ITextRenderer renderer, Document document) {
        renderer.setDocument(document, null);
        renderer.layout();
        Box body = renderer.getSharedContext().getBoxById(PdfWriter.BODY);
        if (body != null && body.getChildCount() > 0 && fillGaps(body.getChildren(), pages(renderer))) {
            renderer.setDocument(document, null);
            renderer.layout();
        }
    }

    static List<PageBox> pages(ITextRenderer renderer) {
        return Objects.requireNonNull(
                        Objects.requireNonNull(renderer.getRootBox()).getLayer())
                .getPages();
    }

    /** Reorders the groups in the document, and says whether any has moved. */
    private static boolean fillGaps(List<Box> laidOut, List<PageBox> pages) {
        List<Box> groups = new ArrayList<>(laidOut);
        int start = groups.get(0).getAbsY();
        PageBox first = pages.stream()
                .filter(page -> start < page.getBottom())
                .findFirst()
                .orElseThrow();
        int height = first.getBottom() - first.getTop();
        int room = first.getBottom() - start;
        boolean moved = false;
        for (int i = 0; i < groups.size(); i++) {
            Box group = groups.get(i);
            Element figure = group.getElement();
            while (figure != null
                    && is(group, "float")
                    && group.getHeight() > room - MARGIN * height
                    && room >= TOLERATED_GAP * height
                    && afterFigures(groups, i) < groups.size()) {
                Box next = groups.get(afterFigures(groups, i));
                // A table that runs over the page may pass too, unless the figure would then be pages away.
                if (!canPass(next)
                        || next.getHeight()
                                >= (is(next, "long") && room > TABLE_START * height ? room + height : room)) {
                    break;
                }
                figure.getParentNode()
                        .insertBefore(groups.remove(afterFigures(groups, i)).getElement(), figure);
                room = Math.floorMod(room - next.getHeight(), height);
                moved = true;
            }
            // Up to the first move, the layout itself says where each group ends.
            boolean fresh = is(group, "appendix")
                    || (is(group, "tabular") && room < TABLE_START * height)
                    || (group.getHeight() > room && group.getHeight() <= height && !is(group, "long"));
            room = Math.floorMod(
                    moved
                            ? (fresh ? height : room) - group.getHeight()
                            : first.getBottom() - group.getAbsY() - group.getHeight(),
                    height);
        }
        return moved;
    }

    /** The place of the first group after a run of figures. */
    private static int afterFigures(List<Box> groups, int first) {
        int place = first;
        while (place < groups.size() && is(groups.get(place), "float")) {
            place++;
        }
        return place;
    }

    private static boolean canPass(Box box) {
        Element element = box.getElement();
        return element != null && element.getElementsByTagName("h1").getLength() == 0;
    }

    private static boolean is(Box box, String style) {
        return box.getElement() != null
                && box.getElement().getAttribute("class").contains(style);
    }
}
