package dev.mechsheet.sheet;

import java.util.List;

/** A machine or a machine element that can be run from a parameter file. Its texts are in the file of its name. */
public interface Calculator {
    String name();

    List<Input> inputs();

    List<Pin> pins();

    /** Whether its report is a whole thesis, with title page and contents, rather than a short sheet. */
    default boolean isMachine() {
        return false;
    }

    void calculate(Sheet sheet);

    default Message title() {
        return Message.of(name() + ":title");
    }

    /** What it calculates, in one line. */
    default Message summary() {
        return Message.of(name() + ":summary");
    }

    default Message titleOf(Input input) {
        return Message.of((input.texts().isEmpty() ? name() : input.texts()) + ":input." + input.key());
    }
}
