package dev.mechsheet.cli;

import java.io.PrintWriter;
import java.util.List;

/** A bar on standard error. On a terminal it is redrawn in place; in a log it takes a line for each tenth. */
final class ProgressBar {
    private static final int WIDTH = 30;

    private final PrintWriter err;
    private final int total;
    private final boolean terminal = Terminal.isPresent();
    private int done;

    ProgressBar(PrintWriter err, int total) {
        this.err = err;
        this.total = total;
    }

    /** Counts one more, and prints some lines above the bar. */
    void advance(List<String> lines) {
        done++;
        if (terminal && !lines.isEmpty()) {
            err.print("\r" + " ".repeat(WIDTH + 16) + "\r");
        }
        lines.forEach(err::println);
        int filled = WIDTH * done / total;
        String bar = "[" + "#".repeat(filled) + ".".repeat(WIDTH - filled) + "] " + done + "/" + total;
        if (terminal) {
            err.print("\r" + bar + (done == total ? "\n" : ""));
        } else if (10 * done / total > 10 * (done - 1) / total) {
            err.println(bar);
        }
        err.flush();
    }
}
