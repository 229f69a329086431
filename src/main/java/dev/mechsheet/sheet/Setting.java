package dev.mechsheet.sheet;

/** What an input or a pin is set to. */
public sealed interface Setting {

    /** The setting as a parameter file would write it. */
    String text();

    record Measure(Amount amount) implements Setting {
        @Override
        public String text() {
            return amount.toString();
        }
    }

    record Name(String text) implements Setting {}
}
