package dev.mechsheet.render.pdf;

import org.xhtmlrenderer.layout.breaker.BreakPoint;
import org.xhtmlrenderer.layout.breaker.BreakPointsProvider;

/**
 * The places where a line of text may end: after a space, and after a hyphen or a dash between words. Flying Saucer
 * would also cut a designation such as "M.B1.050" at its dots; here only a word as long as a web address is cut so.
 */
final class LineBreaks implements BreakPointsProvider {
    private static final int LONGEST_WHOLE_WORD = 20;

    private final String text;
    private int position;
    private int wordStart;

    LineBreaks(String text) {
        this.text = text;
    }

    @Override
    public BreakPoint next() {
        if (position == text.length()) {
            return BreakPoint.getDonePoint();
        }
        do {
            if (text.charAt(position++) <= ' ') {
                wordStart = position;
            }
        } while (position < text.length() && !mayBreak());
        return new BreakPoint(position);
    }

    private boolean mayBreak() {
        char before = text.charAt(position - 1);
        char after = text.charAt(position);
        if (before <= ' ' || after <= ' ') {
            return after > ' ';
        }
        if ("-–—".indexOf(before) >= 0 && position - wordStart > 2 && Character.isLetter(after)) {
            return true;
        }
        return "-/._,;?&=".indexOf(before) >= 0 && !isInNumber() && isInLongWord();
    }

    private boolean isInNumber() {
        return ".,".indexOf(text.charAt(position - 1)) >= 0 && Character.isDigit(text.charAt(position));
    }

    private boolean isInLongWord() {
        int end = text.indexOf(' ', position);
        return (end < 0 ? text.length() : end) - wordStart > LONGEST_WHOLE_WORD;
    }
}
