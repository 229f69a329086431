package dev.mechsheet.formula;

import dev.mechsheet.units.Quantity;
import dev.mechsheet.units.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A formula as a tree. Its value, its dimension and every way of printing it come from this one tree. */
public sealed interface Expression {

    /**
     * A number, with the digits it is printed with.
     *
     * @param standsFor the variable that this number replaced in a substituted line
     */
    record Literal(String digits, Unit unit, @Nullable Symbol standsFor) implements Expression {
        public Quantity quantity() {
            return Quantity.of(Double.parseDouble(digits), unit);
        }
    }

    record Variable(Symbol symbol) implements Expression {}

    record Pi() implements Expression {}

    record Negation(Expression operand) implements Expression {}

    record Binary(Operator operator, Expression left, Expression right) implements Expression {}

    record Call(MathFunction function, List<Expression> arguments) implements Expression {}

    enum Operator {
        PLUS,
        MINUS,
        TIMES,
        OVER,
        POWER
    }

    /** The same tree with each literal, variable and π replaced. */
    default Expression withLeaves(UnaryOperator<Expression> replacement) {
        if (this instanceof Negation negation) {
            return new Negation(negation.operand().withLeaves(replacement));
        }
        if (this instanceof Binary binary) {
            return new Binary(
                    binary.operator(),
                    binary.left().withLeaves(replacement),
                    binary.right().withLeaves(replacement));
        }
        if (this instanceof Call call) {
            return new Call(
                    call.function(),
                    call.arguments().stream()
                            .map(argument -> argument.withLeaves(replacement))
                            .toList());
        }
        return replacement.apply(this);
    }

    /** The literals, variables and πs, in reading order. */
    default Stream<Expression> leaves() {
        List<Expression> leaves = new ArrayList<>();
        withLeaves(leaf -> {
            leaves.add(leaf);
            return leaf;
        });
        return leaves.stream();
    }

    /** The variables, each once, in reading order. */
    default List<Symbol> variables() {
        return leaves().filter(Variable.class::isInstance)
                .map(leaf -> ((Variable) leaf).symbol())
                .distinct()
                .toList();
    }
}
