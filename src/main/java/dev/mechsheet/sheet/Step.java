package dev.mechsheet.sheet;

import dev.mechsheet.formula.BoundFormula;
import dev.mechsheet.formula.Relation;
import dev.mechsheet.formula.Symbol;
import java.util.Map;

/**
 * A value found from a formula.
 *
 * @param relation "equals", or "at least" where the result is the least value that a choice may take
 * @param operands by their printed symbols, in reading order
 */
public record Step(
        Value result,
        Relation relation,
        BoundFormula formula,
        Map<Symbol, Value> operands,
        Message sentence,
        Reference reference)
        implements Entry {}
