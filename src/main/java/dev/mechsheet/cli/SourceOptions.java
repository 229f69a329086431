package dev.mechsheet.cli;

import dev.mechsheet.input.Overrides;
import dev.mechsheet.job.Source;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The file that a command works on, and what the command line sets over it. */
final class SourceOptions {
    @Parameters(index = "0", paramLabel = "FILE", description = "the parameter file or the Markdown document")
    private Path file = Path.of("");

    @Option(names = "--language", paramLabel = "en|hr", description = "the report's language, over the file's")
    private @Nullable String language;

    @Option(names = "--set", paramLabel = "KEY=VALUE", description = "set an input: --set \"load=20 kN\"")
    private Map<String, String> inputs = new LinkedHashMap<>();

    @Option(names = "--adopt", paramLabel = "ID=VALUE", description = "pin a choice: --adopt handle.diameter=18mm")
    private Map<String, String> pins = new LinkedHashMap<>();

    Source source() {
        return new Source(file, new Overrides(language, inputs, pins));
    }
}
