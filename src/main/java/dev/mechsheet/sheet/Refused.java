package dev.mechsheet.sheet;

/** Ends a calculation whose inputs contradict each other. */
final class Refused extends RuntimeException {
    private static final long serialVersionUID = 1;

    Refused() {
        super(null, null, false, false);
    }
}
