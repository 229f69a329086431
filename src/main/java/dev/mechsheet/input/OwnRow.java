package dev.mechsheet.input;

import dev.mechsheet.catalog.CsvRow;
import dev.mechsheet.sheet.CatalogueRow;
import dev.mechsheet.sheet.Message;
import dev.mechsheet.sheet.Reference;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Matcher;

/** A line of a user's catalogue. A bad cell is reported and stands for 1, so that the rest of the line is still read. */
final class OwnRow implements CsvRow {
    private static final double LEAST = 0.001;
    private static final double GREATEST = 100_000;
    private static final int LONGEST_TEXT = 200;
    private static final int LONGEST_NAME = 30;

    private final CsvTable.Line line;
    private final NumberReader numbers;
    private final Diagnostics diagnostics;
    private final Set<String> bad = new HashSet<>();

    OwnRow(CsvTable.Line line, NumberReader numbers, Diagnostics diagnostics) {
        this.line = line;
        this.numbers = numbers;
        this.diagnostics = diagnostics;
    }

    @Override
    public boolean has(String column) {
        return !line.cells().getOrDefault(column, "").isEmpty();
    }

    @Override
    public String text(String column) {
        String text = line.cells().getOrDefault(column, "");
        int longest = column.equals("name") ? LONGEST_NAME : LONGEST_TEXT;
        if (text.isEmpty() || text.length() > longest) {
            report(column, "a text of 1 to " + longest + " characters");
        }
        return text;
    }

    @Override
    public double number(String column) {
        String text = line.cells().getOrDefault(column, "");
        Matcher parts = NumberReader.NUMBER_AND_REST.matcher(text);
        if (parts.matches() && parts.group(2).isEmpty()) {
            OptionalDouble number = numbers.read(parts.group(1), line.place(), digits -> digits);
            if (number.isEmpty()) {
                bad.add(column);
            } else if (number.getAsDouble() >= LEAST && number.getAsDouble() <= GREATEST) {
                return number.getAsDouble();
            }
        }
        report(column, "a number from 0.001 to 100000, with no unit");
        return 1;
    }

    @Override
    public CatalogueRow.Origin origin() {
        String file = String.valueOf(Path.of(line.place().source()).getFileName());
        return new CatalogueRow.Origin(
                List.of(Reference.named(has("source") ? text("source") : file)),
                Message.of("references:doubt.own_row", file));
    }

    @Override
    public void require(boolean holds, String column, String expected) {
        // A rule between cells means nothing once one of them stands for 1.
        if (!holds && (bad.isEmpty() || column.equals("name"))) {
            report(column, expected);
        }
    }

    private void report(String column, String expected) {
        if (!bad.add(column)) {
            return;
        }
        String text = line.cells().get(column);
        if (text == null) {
            diagnostics.error(
                    line.head(),
                    "the column " + column + " is missing",
                    "add it; docs/catalogues.md lists the columns");
        } else {
            diagnostics.error(
                    line.place(),
                    column + " is " + (text.isEmpty() ? "empty" : Diagnostics.quoted(text)),
                    "give " + expected);
        }
    }
}
