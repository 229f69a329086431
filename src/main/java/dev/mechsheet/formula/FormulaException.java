package dev.mechsheet.formula;

/** A formula cannot be read or has no value. */
public final class FormulaException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public FormulaException(String message) {
        super(message);
    }
}
