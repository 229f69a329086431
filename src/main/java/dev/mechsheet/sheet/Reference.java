package dev.mechsheet.sheet;

/**
 * What a step or a catalogue row rests on.
 *
 * @param key of its text in the {@code references} file
 * @param published whether it is a work that the list of references names
 */
public record Reference(String key, boolean published) {
    public static final Reference DEFINITION = new Reference("definition", false);
    public static final Reference STATICS = new Reference("statics", false);
    /** A proportion or a rounding rule that the program itself lays down. */
    public static final Reference DESIGN_RULE = new Reference("design_rule", false);

    public static final Reference NUMERICAL = new Reference("numerical", false);
    public static final Reference DESIGNER = new Reference("designer", false);

    public static Reference work(String key) {
        return new Reference(key, true);
    }

    public Message text() {
        return Message.of("references:" + key);
    }
}
