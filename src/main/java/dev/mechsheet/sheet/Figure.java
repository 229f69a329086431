package dev.mechsheet.sheet;

/** A numbered figure. */
public record Figure(String id, Message caption, Content content) implements Entry {

    public sealed interface Content permits Chart, Sketch {}
}
