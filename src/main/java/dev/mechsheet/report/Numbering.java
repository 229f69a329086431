package dev.mechsheet.report;

import java.util.HashMap;
import java.util.Map;

/** Counts chapters, and within each its sections, equations, figures and tables. */
final class Numbering {
    private final Map<String, Integer> counts = new HashMap<>();
    private int chapter;

    String heading(int level) {
        if (level > 1) {
            return next("section");
        }
        counts.clear();
        return String.valueOf(++chapter);
    }

    String equation() {
        return next("equation");
    }

    String figure() {
        return next("figure");
    }

    String table() {
        return next("table");
    }

    private String next(String kind) {
        return chapter + "." + counts.merge(kind, 1, Integer::sum);
    }
}
