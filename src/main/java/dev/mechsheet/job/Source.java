package dev.mechsheet.job;

import dev.mechsheet.input.Diagnostics;
import dev.mechsheet.input.Overrides;
import dev.mechsheet.input.ParameterFile;
import dev.mechsheet.input.document.Document;
import dev.mechsheet.sheet.Calculation;
import java.nio.file.Path;

/** A parameter file or a document, and what is set over it. */
public record Source(Path file, Overrides overrides) {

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

    /** The file's name without its extension. */
    public String stem() {
        return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    }
}
