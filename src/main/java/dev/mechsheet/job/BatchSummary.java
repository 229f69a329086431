package dev.mechsheet.job;

import dev.mechsheet.input.Language;
import dev.mechsheet.job.Batch.Outcome;
import dev.mechsheet.job.Batch.Verdict;
import dev.mechsheet.render.CsvWriter;
import dev.mechsheet.report.Report;
import dev.mechsheet.sheet.Amount;
import dev.mechsheet.sheet.Message;
import dev.mechsheet.sheet.Prose;
import dev.mechsheet.sheet.Table;
import dev.mechsheet.units.Unit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The table of a batch's outcomes: all of it for a spreadsheet, and what fits a page for reading. */
record BatchSummary(List<String> keys, List<Outcome> outcomes) {
    private static final int MOST_PRINTED_INPUTS = 3;

    byte[] csv() {
        Map<String, Unit> units = new LinkedHashMap<>();
        outcomes.forEach(outcome -> outcome.results()
                .forEach((id, value) ->
                        units.putIfAbsent(id, value instanceof Amount amount ? amount.unit() : Unit.NONE)));
        CsvWriter csv = new CsvWriter(language());
        List<Object> head = new ArrayList<>(List.of("name", "verdict", "utilisation"));
        head.addAll(keys);
        units.forEach((id, unit) -> head.add(unit.isNone() ? id : id + " [" + unit + "]"));
        head.add("notes");
        csv.row(head);
        for (Outcome outcome : outcomes) {
            List<Object> row = new ArrayList<>(List.of(outcome.name(), key(outcome.verdict()), outcome.utilisation()));
            row.addAll(outcome.values());
            units.forEach((id, unit) -> {
                Object value = outcome.results().getOrDefault(id, "");
                row.add(
                        value instanceof Amount amount
                                        && amount.unit().dimension().equals(unit.dimension())
                                ? (Object) amount.quantity().in(unit)
                                : value);
            });
            row.add(outcome.notes().stream()
                    .map(note -> note.lines().findFirst().orElse(""))
                    .collect(Collectors.joining("; ")));
            csv.row(row);
        }
        return csv.bytes();
    }

    Report report(String subtitle) {
        return new Memo("batch", sheet -> {
                    sheet.say(
                            "lead",
                            Stream.concat(
                                            Stream.of(outcomes.size()),
                                            Stream.of(Verdict.values()).map(verdict -> (int) outcomes.stream()
                                                    .filter(outcome -> outcome.verdict() == verdict)
                                                    .count()))
                                    .toArray());
                    List<Table.Column> columns = new ArrayList<>(Memo.columns(sheet, "name"));
                    keys.stream()
                            .limit(MOST_PRINTED_INPUTS)
                            .forEach(key -> columns.add(
                                    Table.Column.words(Message.verbatim(Memo.asTyped(key.replace(".", ". "))))));
                    columns.addAll(List.of(
                            Table.Column.numbers(sheet.text("utilisation"), "%"),
                            Table.Column.words(sheet.text("verdict"))));
                    List<List<Object>> rows = new ArrayList<>();
                    for (Outcome outcome : outcomes) {
                        List<Object> row = new ArrayList<>(List.of(Memo.asTyped(outcome.name())));
                        outcome.values().stream()
                                .limit(MOST_PRINTED_INPUTS)
                                .forEach(value -> row.add(Memo.asTyped(value)));
                        row.add(
                                Double.isFinite(outcome.utilisation())
                                        ? Amount.of(100 * outcome.utilisation(), "%")
                                        : Table.BLANK);
                        row.add(Prose.of(
                                outcome.verdict() == Verdict.PASSED ? Prose.Style.AS_TYPED : Prose.Style.STRONG,
                                List.of(sheet.text(key(outcome.verdict())))));
                        rows.add(row);
                    }
                    sheet.add(new Table("outcomes", Message.BLANK, columns, rows));
                })
                .report(language(), subtitle);
    }

    private Language language() {
        return outcomes.stream()
                .filter(outcome -> outcome.verdict() != Verdict.ERROR)
                .map(Outcome::language)
                .findFirst()
                .orElse(Language.ENGLISH);
    }

    private static String key(Verdict verdict) {
        return verdict.name().toLowerCase(Locale.ROOT);
    }
}
