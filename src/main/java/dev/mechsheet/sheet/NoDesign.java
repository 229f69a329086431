package dev.mechsheet.sheet;

/** Ends a calculation because no candidate will do. The report goes this far and gives the reason. */
public final class NoDesign extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient Message reason;

    public NoDesign(Message reason) {
        super(reason.key(), null, false, false);
        this.reason = reason;
    }

    public Message reason() {
        return reason;
    }
}
