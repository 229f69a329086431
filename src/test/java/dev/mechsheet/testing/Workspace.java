package dev.mechsheet.testing;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.mechsheet.cli.Main;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A folder of input files, and commands that are run on them by their bare names. */
public record Workspace(Path folder) {
    public static final String JACK = "calculator: screw-jack\ninputs:\n  load: 14 kN\n  lift: 300 mm\n";

    public Workspace with(String name, String text) throws IOException {
        return with(name, text.getBytes(StandardCharsets.UTF_8));
    }

    public Workspace with(String name, byte[] bytes) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        Files.write(folder.resolve(name), bytes);
        return this;
    }

    /** Runs a command whose words are parted by bars, with its output in {@code out}. */
    public Run run(String command) {
        Stream<String> words = Stream.of(command.split("\\|"))
                .map(word -> !word.isEmpty() && word.matches("[^=]+") && Files.exists(folder.resolve(word))
                        ? folder.resolve(word).toString()
                        : word);
        return Run.command(
                out(""),
                Stream.concat(words, Stream.of("-o", out("").toString())).toArray(String[]::new));
    }

    public Path out(String name) {
        return folder.resolve("out").resolve(name);
    }

    public String text(String name) throws IOException {
        return Files.readString(out(name));
    }

    public JsonNode json(String name) throws IOException {
        return new ObjectMapper().readTree(text(name));
    }

    /** The command that starts the program in a process of its own. */
    public static ProcessBuilder process(List<String> options, String... arguments) {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-XX:TieredStopAtLevel=1"));
        command.addAll(options);
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
        command.addAll(List.of(arguments));
        return new ProcessBuilder(command).redirectErrorStream(true);
    }
}
