package dev.mechsheet.job;

import dev.mechsheet.input.FrontMatter;
import dev.mechsheet.input.Language;
import dev.mechsheet.report.Report;
import dev.mechsheet.sheet.Calculator;
import dev.mechsheet.sheet.Input;
import dev.mechsheet.sheet.Pin;
import dev.mechsheet.sheet.Prose;
import dev.mechsheet.sheet.Sheet;
import dev.mechsheet.sheet.Table;
import dev.mechsheet.sheet.Task;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** A short sheet about calculations, such as a revision sheet. Its texts are in the file of its name. */
record Memo(String name, Consumer<Sheet> body) implements Calculator {

    Report report(Language language, String subtitle) {
        return new Worked(
                        new Task(this, Map.of(), Map.of()).run(),
                        language,
                        new FrontMatter(Map.of("subtitle", subtitle), null))
                .report();
    }

    /** A column of words, headed by one of the sheet's texts. */
    static List<Table.Column> columns(Sheet sheet, String... keys) {
        return Stream.of(keys).map(key -> Table.Column.words(sheet.text(key))).toList();
    }

    /** A user's words as a cell that may wrap. */
    static Prose asTyped(String words) {
        return Prose.of(Prose.Style.AS_TYPED, List.of(words));
    }

    @Override
    public List<Input> inputs() {
        return List.of();
    }

    @Override
    public List<Pin> pins() {
        return List.of();
    }

    @Override
    public boolean isDocument() {
        return true;
    }

    @Override
    public void calculate(Sheet sheet) {
        body.accept(sheet);
    }
}
