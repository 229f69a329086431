package dev.mechsheet.input;

/**
 * Where the user wrote something.
 *
 * @param source a file, or a command-line option
 * @param line counted from 1; 0 if the source has no lines
 * @param text that line as written, or empty
 */
public record Place(String source, int line, String text) {
    public static Place of(String source) {
        return new Place(source, 0, "");
    }

    @Override
    public String toString() {
        return line == 0 ? source : source + ":" + line;
    }
}
