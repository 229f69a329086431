package dev.mechsheet.sheet;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Something adopted: a catalogue part or a rounded dimension.
 *
 * @param taken the value, or null if a named part was taken
 * @param name the part's designation, or empty if a value was taken
 * @param needed what the rule asked for, if it was a value
 * @param rule what was needed and how it led to what was taken; for a pin, that it was pinned
 * @param rejected the candidates before the one taken
 * @param binding false for a choice made on a trial
 */
public record Choice(
        String id,
        Message title,
        @Nullable Value taken,
        String name,
        @Nullable Amount needed,
        Message rule,
        boolean pinned,
        List<Rejection> rejected,
        List<Reference> references,
        boolean binding)
        implements Entry {

    /** Whether it is a pin below what its rule asks for. */
    public boolean fallsShort() {
        return rule.key().equals(Rounding.PINNED_BELOW);
    }
}
