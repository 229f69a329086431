package dev.mechsheet.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Counts chapters, and within each its sections, equations, figures and tables. Appendices are lettered. */
final class Numbering {
    private static final int LETTERS = 26;

    private final Map<String, Integer> counts = new HashMap<>();
    private final List<Integer> sections = new ArrayList<>();
    private String chapter = "";
    private int chapters;
    private int appendices;

    /** A heading lies at most one level below the one before it. */
    String heading(int level, boolean appendix) {
        if (level == 1) {
            counts.clear();
            sections.clear();
            chapter = appendix || appendices > 0 ? letter(appendices++) : String.valueOf(++chapters);
            return chapter;
        }
        int count = sections.size() >= level - 1 ? sections.get(level - 2) : 0;
        sections.subList(Math.min(sections.size(), level - 2), sections.size()).clear();
        sections.add(count + 1);
        return chapter + sections.stream().map(section -> "." + section).collect(Collectors.joining());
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
        return (chapter.isEmpty() ? "" : chapter + ".") + counts.merge(kind, 1, Integer::sum);
    }

    private static String letter(int index) {
        return Character.toString('A' + index % LETTERS).repeat(1 + index / LETTERS);
    }
}
