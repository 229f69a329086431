package dev.mechsheet.job;

import dev.mechsheet.formula.Symbol;
import dev.mechsheet.input.Diagnostics;
import dev.mechsheet.input.KeyReader;
import dev.mechsheet.input.Overrides;
import dev.mechsheet.input.ParameterFile;
import dev.mechsheet.input.document.Document;
import dev.mechsheet.sheet.Calculation;
import dev.mechsheet.sheet.Calculator;
import dev.mechsheet.sheet.Choice;
import dev.mechsheet.sheet.Entry;
import dev.mechsheet.sheet.Input;
import dev.mechsheet.sheet.Message;
import dev.mechsheet.sheet.Pin;
import dev.mechsheet.sheet.Results;
import dev.mechsheet.sheet.Task;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A parameter file or a document, and what is set over it. */
public record Source(Path file, Overrides overrides) {

    /** What can be set: inputs with their titles, and pins. */
    record Keys(Map<String, Message> inputs, List<String> pins) {}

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
        return new Source(
                file,
                overrides.and(more, Document.isOne(file) ? key -> Symbol.of(key).toString() : KeyReader::plain));
    }

    /** What can be set over it. A parameter file need not be complete for this. */
    Keys keys(Diagnostics diagnostics) throws WrongInput {
        if (!Document.isOne(file)) {
            Calculator calculator =
                    ParameterFile.calculator(file, diagnostics).orElseThrow(() -> WrongInput.of(diagnostics));
            return new Keys(
                    calculator.inputs().stream()
                            .collect(Collectors.toMap(
                                    Input::key, calculator::titleOf, (one, other) -> one, LinkedHashMap::new)),
                    calculator.pins().stream().map(Pin::id).toList());
        }
        Calculation document = work(diagnostics.branch()).calculation();
        Map<String, Message> inputs = new LinkedHashMap<>();
        document.all(Entry.Stated.class)
                .forEach(stated -> inputs.put(stated.value().id(), Results.titleOf(stated)));
        for (Entry.Use use : document.all(Entry.Use.class)) {
            Task task = use.calculation().task();
            task.calculator()
                    .inputs()
                    .forEach(input -> inputs.put(
                            task.caller().root() + input.key(),
                            task.calculator().titleOf(input)));
        }
        return new Keys(
                inputs, document.all(Choice.class).stream().map(Choice::id).toList());
    }

    /** The file's name without its extension. */
    public String stem() {
        return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    }
}
