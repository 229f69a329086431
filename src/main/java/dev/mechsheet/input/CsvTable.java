package dev.mechsheet.input;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/** A user's CSV file. Its first line names the columns; commas, semicolons or tabs part them, and # starts a comment. */
final class CsvTable {
    private CsvTable() {}

    /** A line's cells by the names of their columns, in lower case; {@code head} is the line that names them. */
    record Line(Place place, Place head, Map<String, String> cells) {}

    /** The lines after the first, without those that have an error. */
    static List<Line> read(TextFile file, Diagnostics diagnostics) {
        List<String> texts = file.text().lines().toList();
        List<Integer> filled = IntStream.range(0, texts.size())
                .filter(i -> !texts.get(i).matches("[\\s,;]*|\\s*#.*"))
                .boxed()
                .toList();
        if (filled.size() < 2) {
            diagnostics.error(
                    Place.of(file.name()),
                    "the table has no rows",
                    "write the columns' names on one line, and a row on each line after it");
            return List.of();
        }
        Place head = new Place(file.name(), filled.get(0) + 1, texts.get(filled.get(0)));
        char delimiter = head.text().contains(";") ? ';' : head.text().contains("\t") ? '\t' : ',';
        List<String> columns = cells(head, delimiter, diagnostics).stream()
                .map(name -> name.toLowerCase(Locale.ROOT))
                .toList();
        List<String> named = columns.stream().filter(name -> !name.isEmpty()).toList();
        if (Set.copyOf(named).size() < named.size()) {
            diagnostics.error(head, "two columns have the same name", "remove one of them");
        }
        List<Line> lines = new ArrayList<>();
        for (int index : filled.subList(1, filled.size())) {
            Place place = new Place(file.name(), index + 1, texts.get(index));
            List<String> cells = cells(place, delimiter, diagnostics);
            if (cells.size() == columns.size()) {
                Map<String, String> byColumn = new LinkedHashMap<>();
                IntStream.range(0, cells.size()).forEach(i -> byColumn.put(columns.get(i), cells.get(i)));
                lines.add(new Line(place, head, byColumn));
            } else if (!cells.isEmpty() && !columns.isEmpty()) {
                diagnostics.error(
                        place,
                        "this line has " + cells.size() + " cells, but there are " + columns.size() + " columns",
                        "give a cell for each column, and put quotes round one that contains \"" + delimiter + "\"");
            }
        }
        return lines;
    }

    private static List<String> cells(Place line, char delimiter, Diagnostics diagnostics) {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreSurroundingSpaces(delimiter != '\t')
                .setTrim(true)
                .get();
        try (CSVParser parser = CSVParser.parse(line.text(), format)) {
            return parser.getRecords().get(0).toList();
        } catch (IOException | UncheckedIOException broken) {
            diagnostics.error(
                    line, "the quotes on this line do not match", "close each quote on the line where it opens");
            return List.of();
        }
    }
}
