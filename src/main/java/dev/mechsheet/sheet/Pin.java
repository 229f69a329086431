package dev.mechsheet.sheet;

/** The declaration of a choice that a user can fix under {@code adopt}. */
public record Pin(String id, Domain domain) {
    public static Pin length(String id) {
        return new Pin(id, Domain.length());
    }
}
