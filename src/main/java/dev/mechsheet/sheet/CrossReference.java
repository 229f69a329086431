package dev.mechsheet.sheet;

/** Stands in a message for the number of the figure or table with this id. */
public record CrossReference(String id) {}
