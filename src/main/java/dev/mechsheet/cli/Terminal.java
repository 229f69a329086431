package dev.mechsheet.cli;

import java.io.Console;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/** The terminal that a person reads, as against a pipe or a file. */
final class Terminal {
    private Terminal() {}

    static boolean isPresent() {
        return console().isPresent();
    }

    /** A console of Windows has a code page of its own; all else gets UTF-8. */
    static Charset charset() {
        return console()
                .filter(console -> System.getProperty("os.name").startsWith("Windows"))
                .map(Console::charset)
                .orElse(StandardCharsets.UTF_8);
    }

    private static Optional<Console> console() {
        return Optional.ofNullable(System.console()).filter(console -> {
            try {
                // From Java 22 on, a pipe can have a console too.
                return (Boolean) Console.class.getMethod("isTerminal").invoke(console);
            } catch (ReflectiveOperationException older) {
                return true;
            }
        });
    }
}
