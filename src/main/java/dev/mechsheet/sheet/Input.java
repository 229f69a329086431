package dev.mechsheet.sheet;

import dev.mechsheet.units.Quantity;

/**
 * The one declaration of an input. Validation, starter files, {@code describe} and the input table all derive from it.
 * Its title is the text {@code input.KEY} of the calculator.
 *
 * @param symbol empty for an input that is a name
 * @param usual the default, or for an input without one, an example
 * @param texts the file of its title if an element declares it, or empty for the calculator's own
 */
public record Input(String key, String symbol, Domain domain, Presence presence, Setting usual, String texts) {

    public enum Presence {
        REQUIRED,
        DEFAULTED,
        /** May be left out, and then has no value. */
        OPTIONAL,
        /** Optional, but it or an alternative is needed, so a starter file sets it. */
        SUGGESTED
    }

    /** A number with a default, in the unit of its range. */
    public static Input number(String key, String symbol, double usual, Domain.Range range) {
        Amount amount = new Amount(Quantity.of(usual, range.unit()), range.unit());
        return new Input(key, symbol, range, Presence.DEFAULTED, new Setting.Measure(amount), "");
    }

    /** A name with a default. */
    public static Input name(String key, String usual, Domain.Options options) {
        return new Input(key, "", options, Presence.DEFAULTED, new Setting.Name(usual), "");
    }

    /** A list with a default. */
    public static Input list(String key, String symbol, Domain.Listing listing, Setting.Items usual) {
        return new Input(key, symbol, listing, Presence.DEFAULTED, usual, "");
    }

    /** This input with its title in an element's texts, for use by any calculator that calls the element. */
    public Input of(String element) {
        return new Input(key, symbol, domain, presence, usual, element);
    }

    public Input withDefault() {
        return new Input(key, symbol, domain, Presence.DEFAULTED, usual, texts);
    }

    public Input required() {
        return new Input(key, symbol, domain, Presence.REQUIRED, usual, texts);
    }

    public Input optional() {
        return new Input(key, symbol, domain, Presence.OPTIONAL, usual, texts);
    }

    public Input suggested() {
        return new Input(key, symbol, domain, Presence.SUGGESTED, usual, texts);
    }
}
