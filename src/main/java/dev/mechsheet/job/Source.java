package dev.mechsheet.job;

import dev.mechsheet.input.Diagnostics;
import dev.mechsheet.input.Overrides;
import dev.mechsheet.input.ParameterFile;
import dev.mechsheet.input.document.Document;
import dev.mechsheet.sheet.Calculation;
import dev.mechsheet.sheet.Calculator;
import dev.mechsheet.sheet.Choice;
import dev.mechsheet.sheet.Entry;
import dev.mechsheet.sheet.Input;
import dev.mechsheet.sheet.Pin;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A parameter file or a document, and what is set over it. */
public record Source(Path file, Overrides overrides) {

    record Keys(List<String> inputs, List<String> pins) {}

    /** Reads and calculates it. Errors that the diagnostics already hold are reported with its own. */
    public Worked work(Diagnostics diagnostics) throws WrongInput {
        ParameterFile parameters = (Document.isOne(file)
                        ? Document.read(file, overrides, diagnostics)
                        : ParameterFile.read(file, overrides, diagnostics))
                .orElseThrow(() -> WrongInput.of(diagnostics));
        Calculation calculation = parameters.task().calculate(diagnostics);
        WrongInput.check(diagnostics);
        return new Worked(calculation, parameters.language(), parameters.frontMatter());
    }

    /** This source with more set over it. */
    Source with(Overrides more) {
        return new Source(file, overrides.and(more));
    }

    /** What can be set over it. A parameter file need not be complete for this. */
    Keys keys(Diagnostics diagnostics) throws WrongInput {
        if (!Document.isOne(file)) {
            Calculator calculator =
                    ParameterFile.calculator(file, diagnostics).orElseThrow(() -> WrongInput.of(diagnostics));
            return new Keys(
                    calculator.inputs().stream().map(Input::key).toList(),
                    calculator.pins().stream().map(Pin::id).toList());
        }
        Calculation document = work(diagnostics.branch()).calculation();
        Stream<String> used = document.all(Entry.Use.class).stream()
                .map(use -> use.calculation().task())
                .flatMap(task -> task.calculator().inputs().stream()
                        .map(input -> task.caller().root() + input.key()));
        return new Keys(
                Stream.concat(
                                document.all(Entry.Stated.class).stream()
                                        .map(stated -> stated.value().id()),
                                used)
                        .toList(),
                document.all(Choice.class).stream().map(Choice::id).toList());
    }

    /** The file's name without its extension. */
    public String stem() {
        return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    }
}
