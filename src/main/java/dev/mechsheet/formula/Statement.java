package dev.mechsheet.formula;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Expressions joined by relations: {@code a}, {@code T = F*r} or {@code a <= b <= c}. */
public record Statement(List<Expression> sides, List<Relation> relations) {
    private static final int MOST_REMEMBERED = 10_000;
    private static final Map<String, Statement> PARSED = new ConcurrentHashMap<>();

    /** Reads a statement. The same text is read only once, which keeps the trying of candidates cheap. */
    public static Statement parse(String text) {
        Statement known = PARSED.get(text);
        if (known != null) {
            return known;
        }
        if (PARSED.size() > MOST_REMEMBERED) {
            PARSED.clear();
        }
        return PARSED.computeIfAbsent(text, key -> new FormulaParser(key).statement());
    }

    /** The symbol on the left of {@code symbol = formula} or {@code symbol >= formula}. */
    public Symbol subject(Relation expected) {
        if (relations.size() == 1
                && relations.get(0) == expected
                && sides.get(0) instanceof Expression.Variable variable) {
            return variable.symbol();
        }
        throw new FormulaException("expected the form: name " + expected.text() + " formula");
    }

    /** The last side. */
    public Expression formula() {
        return sides.get(sides.size() - 1);
    }
}
