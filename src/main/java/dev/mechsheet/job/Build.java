package dev.mechsheet.job;

import dev.mechsheet.input.Diagnostics;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** One report that is calculated and written. */
public record Build(Worked worked, List<Path> files) {

    public static Build run(Source source, Output output, Diagnostics diagnostics) throws WrongInput, IOException {
        output.prepare(diagnostics);
        Worked worked = source.work(diagnostics);
        return new Build(worked, output.write(source.stem(), worked.report(), diagnostics));
    }

    public boolean passed() {
        return worked.calculation().passed();
    }
}
