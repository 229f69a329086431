package dev.mechsheet.formula;

import dev.mechsheet.formula.Expression.Binary;
import dev.mechsheet.formula.Expression.Operator;

/** Where brackets are needed. Both printers ask here, so the page and the plain text group alike. */
final class Brackets {
    private Brackets() {}

    /** After a plus or a minus sign. */
    static boolean asTerm(Expression expression) {
        return is(expression, Operator.PLUS) || is(expression, Operator.MINUS) || isNegative(expression);
    }

    /** After a slash or a star on one line. */
    static boolean asDivisor(Expression expression) {
        return asTerm(expression)
                || hasUnit(expression)
                || is(expression, Operator.TIMES)
                || is(expression, Operator.OVER);
    }

    /** Before a slash or a star, where the unit of {@code 3 m*g} would swallow the variable. */
    static boolean asFactor(Expression expression) {
        return asTerm(expression) || hasUnit(expression);
    }

    /** As the base of a power: (40 mm)³ is not 40 mm³. */
    static boolean asBase(Expression expression) {
        return expression instanceof Binary || isNegative(expression) || hasUnit(expression);
    }

    static boolean is(Expression expression, Operator operator) {
        return expression instanceof Binary binary && binary.operator() == operator;
    }

    private static boolean isNegative(Expression expression) {
        return expression instanceof Expression.Negation
                || (expression instanceof Expression.Literal literal
                        && literal.digits().startsWith("-"));
    }

    private static boolean hasUnit(Expression expression) {
        return expression instanceof Expression.Literal literal
                && !literal.unit().isNone();
    }
}
