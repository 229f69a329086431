package dev.mechsheet.render.tex;

import dev.mechsheet.report.Block;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes tables as LaTeX. Columns of words share the width that the others leave. */
final class TexTables {
    /** In points, at the tables' type size: a mean character, the gap between columns, and a utilisation bar. */
    private static final double CHARACTER = 5;

    private static final double GAP = 10;
    private static final double BAR = 40;

    private final TexText tex;
    private final double lineLength;

    TexTables(TexText tex, double lineLength) {
        this.tex = tex;
        this.lineLength = lineLength;
    }

    String write(Block.Grid grid) {
        List<Double> widths = widths(grid);
        StringBuilder table = new StringBuilder("{\\tablesize\n\\begin{longtable}{");
        for (int i = 0; i < widths.size(); i++) {
            table.append(String.format(
                    Locale.ROOT,
                    "%s{%.3f}",
                    grid.head().get(i).style().startsWith("number") ? "R" : "L",
                    widths.get(i) / lineLength));
        }
        table.append("}\n");
        String head = "\\toprule\n" + row(grid.head(), true) + "\\midrule\n";
        Block.Caption caption = grid.caption();
        // A long table takes a number even without a caption.
        table.append(
                caption == null
                        ? ""
                        : "\\caption{" + tex.text(caption.text()) + "}\\label{" + TexText.label(caption.anchor())
                                + "}\\\\\n");
        table.append(head).append("\\endfirsthead\n").append(head).append("\\endhead\n\\bottomrule\n\\endfoot\n");
        grid.rows().forEach(row -> table.append(row(row.cells(), row.style().matches("given|failed"))));
        return table.append("\\end{longtable}")
                .append(caption == null ? "\\addtocounter{table}{-1}" : "")
                .append("}\n")
                .toString();
    }

    private String row(List<Block.Cell> cells, boolean bold) {
        return cells.stream()
                .map(cell -> cell.bar() != null
                        ? "\\gauge{" + cell.bar() + "}"
                        : bold && !cell.text().isEmpty()
                                ? "\\textbf{" + tex.text(cell.text()) + "}"
                                : tex.text(cell.text()))
                .collect(Collectors.joining(" & ", "\\relax ", " \\\\\n"));
    }

    /** Each column gets the least that it needs, and a share of the rest by what more it would like. */
    private List<Double> widths(Block.Grid grid) {
        int count = grid.head().size();
        double[] least = new double[count];
        double[] wanted = new double[count];
        Stream.concat(Stream.of(grid.head()), grid.rows().stream().map(Block.Row::cells))
                .forEach(cells -> {
                    for (int i = 0; i < Math.min(count, cells.size()); i++) {
                        Block.Cell cell = cells.get(i);
                        String text = cell.text().plainText().replaceAll("[_^]", "");
                        boolean head = cell.equals(grid.head().get(i));
                        int longest = head || cell.style().matches("words|.*wraps")
                                ? Stream.of(text.split(" ", -1))
                                        .mapToInt(String::length)
                                        .max()
                                        .orElse(0)
                                : text.length();
                        double character = head ? 1.15 * CHARACTER : CHARACTER;
                        least[i] = Math.max(least[i], GAP + (cell.bar() == null ? 3 + character * longest : BAR));
                        wanted[i] = Math.max(Math.max(wanted[i], least[i]), GAP + 3 + character * text.length());
                    }
                });
        double needed = DoubleStream.of(least).sum();
        double share = Math.max(
                0, Math.min(1, (lineLength - needed) / (DoubleStream.of(wanted).sum() - needed + 1)));
        return IntStream.range(0, count)
                .mapToObj(i -> (least[i] + share * (wanted[i] - least[i])) * Math.min(1, lineLength / needed))
                .toList();
    }
}
