package dev.mechsheet.formula;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** Mathematics laid out for print, in no output format. All text in it is plain text, never markup. */
public sealed interface Maths {

    record Row(List<Maths> items) implements Maths {}

    /** One italic letter, Latin or Greek. */
    record Letter(int character) implements Maths {}

    /**
     * Upright text: a number, a unit, a function's name or a subscript.
     *
     * @param link the id of the result that this number came from, or empty
     */
    record Upright(String text, String link) implements Maths {
        public Upright(String text) {
            this(text, "");
        }
    }

    /** An operator, a relation or a separator, spaced as such: one of {@code + − · / = < > ≤ ≥ , ; ′}. */
    record Sign(String sign) implements Maths {}

    record ThinSpace() implements Maths {}

    /** Starts another statement of a displayed equation, on a line of its own. */
    record NewLine() implements Maths {}

    record Fraction(Maths numerator, Maths denominator) implements Maths {}

    /** A base with a subscript and a superscript, either of which may be {@link #nothing}. */
    record Scripts(Maths base, Maths subscript, Maths superscript) implements Maths {}

    record Root(Maths radicand, int degree) implements Maths {}

    /** A mark over a base: one of {@code dot}, {@code ddot}, {@code bar}, {@code hat}, {@code tilde} and {@code vec}. */
    record Accent(Maths base, String mark) implements Maths {}

    /** A body between delimiters that grow with it. */
    record Fenced(char open, Maths body, char close) implements Maths {}

    /** A row of the items, with rows among them spliced in, so that a line can break between any two. */
    static Maths row(Maths... items) {
        return row(List.of(items));
    }

    static Maths row(List<Maths> items) {
        List<Maths> spliced = new ArrayList<>();
        for (Maths item : items) {
            spliced.addAll(item.items());
        }
        return new Row(Collections.unmodifiableList(spliced));
    }

    static Maths nothing() {
        return new Row(List.of());
    }

    static Maths bracketed(Maths body) {
        return new Fenced('(', body, ')');
    }

    /** The parts of a row between its {@link NewLine}s. */
    default List<Maths> statements() {
        int split = items().indexOf(new NewLine());
        if (split < 0) {
            return List.of(this);
        }
        Maths rest = row(items().subList(split + 1, items().size()));
        return Stream.concat(Stream.of(row(items().subList(0, split))), rest.statements().stream())
                .toList();
    }

    /** The items of a row; anything else is its own only item. */
    default List<Maths> items() {
        return List.of(this);
    }

    /** The mathematics on one line of Unicode text, for screen readers, bookmarks and the terminal. */
    default String plainText() {
        if (this instanceof Row row) {
            StringBuilder text = new StringBuilder();
            row.items().forEach(item -> text.append(item.plainText()));
            return text.toString();
        } else if (this instanceof Letter letter) {
            return Character.toString(letter.character());
        } else if (this instanceof Upright upright) {
            return upright.text();
        } else if (this instanceof Sign sign) {
            return "·/′".contains(sign.sign())
                    ? sign.sign()
                    : (",;".contains(sign.sign()) ? "" : " ") + sign.sign() + " ";
        } else if (this instanceof Fraction fraction) {
            return grouped(fraction.numerator()) + "/" + grouped(fraction.denominator());
        } else if (this instanceof Scripts scripts) {
            return scripts.base().plainText()
                    + (scripts.subscript().equals(nothing())
                            ? ""
                            : "_" + scripts.subscript().plainText())
                    + (scripts.superscript().equals(nothing())
                            ? ""
                            : scripts.superscript() instanceof Sign prime
                                    ? prime.sign()
                                    : "^" + grouped(scripts.superscript()));
        } else if (this instanceof Root root) {
            return (root.degree() == 2 ? "√(" : root.degree() == 3 ? "∛(" : root.degree() + "√(")
                    + root.radicand().plainText() + ")";
        } else if (this instanceof Accent accent) {
            return accent.mark() + "(" + accent.base().plainText() + ")";
        } else if (this instanceof Fenced fenced) {
            return fenced.open() + fenced.body().plainText() + fenced.close();
        }
        return " ";
    }

    private static String grouped(Maths maths) {
        boolean compound = maths instanceof Fraction || maths.items().stream().anyMatch(Sign.class::isInstance);
        return compound ? "(" + maths.plainText() + ")" : maths.plainText();
    }
}
