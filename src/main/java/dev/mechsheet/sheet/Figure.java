package dev.mechsheet.sheet;

import java.util.List;

/** A numbered figure. */
public record Figure(String id, Message caption, Content content) implements Entry {

    public sealed interface Content permits Chart, Sketch, Panels {}

    /** Small charts in a grid, row by row, with the legend of the first for all. */
    public record Panels(int columns, List<Chart> charts) implements Content {}
}
