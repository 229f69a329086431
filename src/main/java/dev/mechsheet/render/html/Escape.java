package dev.mechsheet.render.html;

/** The one place where text is made safe for HTML and XML. */
public final class Escape {
    private Escape() {}

    /** The text for an element or a quoted attribute. Characters that XML forbids become U+FFFD. */
    public static String text(String text) {
        StringBuilder escaped = new StringBuilder(text.length());
        for (int at = 0; at < text.length(); at += Character.charCount(text.codePointAt(at))) {
            int character = text.codePointAt(at);
            switch (character) {
                case '&' -> escaped.append("&amp;");
                case '<' -> escaped.append("&lt;");
                case '>' -> escaped.append("&gt;");
                case '"' -> escaped.append("&quot;");
                case '\'' -> escaped.append("&#39;");
                default -> escaped.appendCodePoint(isAllowed(character) ? character : 0xFFFD);
            }
        }
        return escaped.toString();
    }

    private static boolean isAllowed(int character) {
        return (character >= ' ' || character == '\n' || character == '\t')
                && Character.getType(character) != Character.SURROGATE
                && character != 0xFFFE
                && character != 0xFFFF;
    }
}
