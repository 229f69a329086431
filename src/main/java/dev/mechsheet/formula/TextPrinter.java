package dev.mechsheet.formula;

import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Prints an expression as plain text that the parser reads back. */
public final class TextPrinter {
    private TextPrinter() {}

    public static String print(Expression expression) {
        if (expression instanceof Expression.Literal literal) {
            return literal.unit().after(literal.digits());
        }
        if (expression instanceof Expression.Variable variable) {
            return variable.symbol().toString();
        }
        if (expression instanceof Expression.Negation negation) {
            return "-" + print(negation.operand(), Brackets::asTerm);
        }
        if (expression instanceof Expression.Binary binary) {
            return binary(binary.operator(), binary.left(), binary.right());
        }
        if (expression instanceof Expression.Call call) {
            return call.arguments().stream()
                    .map(TextPrinter::print)
                    .collect(Collectors.joining(", ", call.function().text() + "(", ")"));
        }
        return "pi";
    }

    private static String binary(Expression.Operator operator, Expression left, Expression right) {
        return switch (operator) {
            case PLUS -> print(left) + " + " + print(right, Brackets::asTerm);
            case MINUS -> print(left) + " - " + print(right, Brackets::asTerm);
            case TIMES -> print(left, Brackets::asFactor) + "*" + print(right, Brackets::asDivisor);
            case OVER -> print(left, Brackets::asFactor) + "/" + print(right, Brackets::asDivisor);
            case POWER -> print(left, Brackets::asBase) + "^" + print(right, Brackets::asBase);
        };
    }

    private static String print(Expression expression, Predicate<Expression> needsBrackets) {
        return needsBrackets.test(expression) ? "(" + print(expression) + ")" : print(expression);
    }
}
