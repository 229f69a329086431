package dev.mechsheet.catalog;

import dev.mechsheet.sheet.Amount;
import dev.mechsheet.sheet.CatalogueRow;
import dev.mechsheet.sheet.Message;
import dev.mechsheet.sheet.Reference;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * One line of a catalogue file. Every file has the columns {@code name}, {@code sources} (keys of references, separated
 * by {@code |}) and {@code doubt} (the key of a text saying what is unconfirmed), and may have {@code aliases}.
 */
record CsvRow(Map<String, String> cells) {
    String name() {
        return text("name");
    }

    String text(String column) {
        return Objects.requireNonNull(cells.get(column), column);
    }

    boolean has(String column) {
        return !cells.getOrDefault(column, "").isEmpty();
    }

    double number(String column) {
        return Double.parseDouble(text(column));
    }

    Amount amount(String column, String unit) {
        return Amount.of(number(column), unit);
    }

    List<String> list(String column) {
        return has(column) ? List.of(text(column).split("\\|")) : List.of();
    }

    List<Reference> sources(String column) {
        return list(column).stream().map(Reference::work).toList();
    }

    CatalogueRow.Origin origin() {
        if (!has("sources")) {
            throw new IllegalStateException("catalogue row " + name() + " has no source");
        }
        return new CatalogueRow.Origin(
                sources("sources"), has("doubt") ? Message.of("references:doubt." + text("doubt")) : null);
    }
}
