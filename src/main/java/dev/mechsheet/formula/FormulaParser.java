package dev.mechsheet.formula;

import dev.mechsheet.formula.Expression.Binary;
import dev.mechsheet.formula.Expression.Operator;
import dev.mechsheet.units.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Reads formula text by recursive descent. A unit stands only straight after a number and has no spaces in it:
 * {@code 3 m} is a length, {@code 3*m} uses the variable.
 */
final class FormulaParser {
    private static final int DEEPEST_NESTING = 50;
    private static final int LONGEST_TEXT = 2000;
    private static final Pattern NUMBER = Pattern.compile("(?:\\d+(?:\\.\\d+)?|\\.\\d+)(?:[eE][+-]?\\d{1,3})?");
    // A comma continues a subscript unless what follows is plainly the next argument: max(d_1,d_2).
    private static final Pattern NAME =
            Pattern.compile("\\p{L}[\\p{L}\\d]*+'?(?:_[\\p{L}\\d]++(?:[_,][\\p{L}\\d]++(?![_(.]))*+)?");
    /** The result of an element in a document, such as a.life. */
    private static final Pattern PATH = Pattern.compile("\\p{L}[\\p{L}\\d_]*+(?:\\.\\p{L}[\\p{L}\\d_]*+)++");

    private static final Pattern UNIT = Pattern.compile("(?:1/|[\\p{L}°%])[\\p{L}\\d°%*/^·²³⁴⁻¹-]{0,30}");

    private final String text;
    private int at;
    private int depth;

    FormulaParser(String text) {
        this.text = text.replace('−', '-')
                .replace('–', '-')
                .replace('’', '\'')
                .replace('′', '\'')
                .replace('⋅', '*')
                .replace('·', '*')
                .replace('×', '*');
    }

    Statement statement() {
        if (text.length() > LONGEST_TEXT) {
            throw new FormulaException(
                    "a formula may have at most " + LONGEST_TEXT + " characters", "split it into several");
        }
        List<Expression> sides = new ArrayList<>(List.of(sum()));
        List<Relation> relations = new ArrayList<>();
        while (skipSpaces() < text.length()) {
            relations.add(relation());
            sides.add(sum());
        }
        return new Statement(List.copyOf(sides), List.copyOf(relations));
    }

    private Relation relation() {
        for (Relation relation : Relation.values()) {
            if (take(relation.text()) || take(relation.sign())) {
                return relation;
            }
        }
        throw expected("an operator");
    }

    private Expression sum() {
        Expression sum = take("-") ? new Expression.Negation(product()) : product();
        while (true) {
            if (take("+")) {
                sum = new Binary(Operator.PLUS, sum, product());
            } else if (take("-")) {
                sum = new Binary(Operator.MINUS, sum, product());
            } else {
                return sum;
            }
        }
    }

    private Expression product() {
        Expression product = power();
        while (true) {
            if (take("*")) {
                product = new Binary(Operator.TIMES, product, power());
            } else if (take("/")) {
                product = new Binary(Operator.OVER, product, power());
            } else {
                return product;
            }
        }
    }

    private Expression power() {
        if (++depth > DEEPEST_NESTING) {
            throw new FormulaException(
                    "a formula may be nested at most " + DEEPEST_NESTING + " deep", "split it into several", at);
        }
        Expression result;
        if (take("-")) {
            result = new Expression.Negation(power());
        } else {
            Expression base = operand();
            result = take("^") ? new Binary(Operator.POWER, base, power()) : base;
        }
        depth--;
        return result;
    }

    private Expression operand() {
        if (take("(")) {
            Expression inner = sum();
            close();
            return inner;
        }
        Optional<String> number = take(NUMBER);
        if (number.isPresent()) {
            return literal(number.get());
        }
        int start = skipSpaces();
        String name = take(PATH).or(() -> take(NAME)).orElseThrow(() -> expected("a number, a name or a bracket"));
        if (take("(")) {
            return call(name, start);
        }
        return name.equals("pi") || name.equals("π") ? new Expression.Pi() : new Expression.Variable(Symbol.of(name));
    }

    private Expression literal(String number) {
        if (!Double.isFinite(Double.parseDouble(number))) {
            throw new FormulaException(
                    "the number " + number + " is too large", "check its exponent", at - number.length());
        }
        String digits = number.toLowerCase(Locale.ROOT).replace("e+", "e");
        return new Expression.Literal(digits.startsWith(".") ? "0" + digits : digits, unit(), null);
    }

    /** The longest unit that stands here: of {@code 10 mm/2} only "mm". */
    private Unit unit() {
        Matcher matcher = UNIT.matcher(text).region(skipSpaces(), text.length());
        if (!matcher.lookingAt()) {
            return Unit.NONE;
        }
        for (int end = matcher.end(); end > at; end--) {
            if (end == matcher.end() || "*/^-".indexOf(text.charAt(end)) >= 0) {
                // In "10 mm-2" the minus subtracts; an exponent would be written mm^-2.
                String candidate = text.substring(at, end);
                Optional<Unit> unit = candidate.matches(".*[^^]-.*") ? Optional.empty() : Unit.parse(candidate);
                if (unit.isPresent()) {
                    at = end;
                    return unit.get();
                }
            }
        }
        throw expected("a unit, or * before a name");
    }

    private Expression call(String name, int start) {
        MathFunction function = MathFunction.named(name)
                .orElseThrow(() -> new FormulaException(
                        "there is no function " + name,
                        "to multiply, write *; the functions are "
                                + Stream.of(MathFunction.values())
                                        .map(MathFunction::text)
                                        .collect(Collectors.joining(" ")),
                        start));
        List<Expression> arguments = new ArrayList<>();
        do {
            arguments.add(sum());
        } while (take(",") || take(";"));
        close();
        if (!function.takes(arguments.size())) {
            throw new FormulaException(
                    name + " cannot take " + arguments.size() + " argument(s)",
                    "put a space after each comma between arguments",
                    start);
        }
        return new Expression.Call(function, List.copyOf(arguments));
    }

    private void close() {
        if (!take(")")) {
            throw expected("a closing bracket");
        }
    }

    private boolean take(String token) {
        boolean found = text.startsWith(token, skipSpaces());
        if (found) {
            at += token.length();
        }
        return found;
    }

    private Optional<String> take(Pattern pattern) {
        Matcher matcher = pattern.matcher(text).region(skipSpaces(), text.length());
        if (!matcher.lookingAt()) {
            return Optional.empty();
        }
        at = matcher.end();
        return Optional.of(matcher.group());
    }

    private int skipSpaces() {
        while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
            at++;
        }
        return at;
    }

    private FormulaException expected(String what) {
        String found =
                at < text.length() ? "'" + text.substring(at, Math.min(text.length(), at + 12)) + "'" : "the end";
        return new FormulaException("expected " + what + ", found " + found, "write " + what + " here", at);
    }
}
