package dev.mechsheet.input;

import static dev.mechsheet.testing.Workspace.JACK;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mechsheet.render.OutputFiles;
import dev.mechsheet.testing.Run;
import dev.mechsheet.testing.Workspace;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class LimitsTest {
    @TempDir
    Path folder;

    static Stream<Arguments> excesses() {
        String aliases = IntStream.range(1, 30)
                .mapToObj(i -> "a" + i + ": &a" + i + " [" + ("*a" + (i - 1) + ", ").repeat(9) + "x]\n")
                .collect(Collectors.joining("", "a0: &a0 x\n", ""));
        return Stream.of(
                Arguments.of("a.yaml", JACK + "#".repeat(1 << 20), "larger than 1 MB"),
                Arguments.of("a.yaml", "inputs: " + "[".repeat(100_000), "nested more than 20"),
                Arguments.of("a.yaml", aliases, "aliases"),
                Arguments.of(
                        "a.yaml",
                        JACK
                                + IntStream.range(0, 5000)
                                        .mapToObj(i -> "  k" + i + ": 1\n")
                                        .collect(Collectors.joining()),
                        "No more than 100 errors"),
                Arguments.of(
                        "a.md", "```calc\n" + "x = 1\n".repeat(10_001) + "```", "more than 10000 lines in calc blocks"),
                Arguments.of("a.yaml", "x: [" + "1,".repeat(60_000) + "]", "more than 60000 keys"),
                Arguments.of("a.md", "a".repeat(20_001), "more than 20000 characters"),
                Arguments.of("a.md", "|a".repeat(40) + "\n" + "|-".repeat(40), "more than 30 columns"),
                Arguments.of("a.md", "a\n\n".repeat(20_000), "more than 30000 lines"),
                Arguments.of("a.md", "```use fit\n```\n".repeat(101), "more than 100 use blocks"),
                Arguments.of("a.md", "![a](a.png)\n\n".repeat(201), "more than 200 images"),
                Arguments.of("a.md", "```calc\nx = " + "(".repeat(900) + "\n```", "nested at most 50"),
                Arguments.of("a.csv", "load\n" + "9 kN\n".repeat(10_002), "more than 10000 rows"),
                Arguments.of("a.csv", "load" + ",".repeat(100_000), "500 columns"),
                Arguments.of("a.yaml", "PK\3\4\0\0", "no text file"));
    }

    @ParameterizedTest(name = "{0}: {2}")
    @MethodSource("excesses")
    void whatIsPastALimitIsRefused(String name, String text, String message) throws IOException {
        Run run = new Workspace(folder)
                .with("task.yaml", JACK)
                .with(name, text)
                .run((name.endsWith(".csv") ? "batch|task.yaml|" : "build|") + name);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(message).hasSizeLessThan(50_000);
    }

    @Test
    void aWorkbookOrAPictureThatSwellsIsRefused() throws IOException {
        ByteArrayOutputStream zip = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(zip)) {
            out.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
            out.write(new byte[40 << 20]);
        }
        String groups = IntStream.range(1, 10)
                .mapToObj(i -> "<g id='g" + i + "'>" + ("<use l:href='#g" + (i - 1) + "'/>").repeat(10) + "</g>")
                .collect(Collectors.joining());
        Workspace files = new Workspace(folder)
                .with("task.yaml", JACK)
                .with("a.xlsx", zip.toByteArray())
                .with(
                        "a.svg",
                        "<svg xmlns='http://www.w3.org/2000/svg' xmlns:l='http://www.w3.org/1999/xlink' width='9' height='9'>"
                                + "<rect id='g0' width='1' height='1'/>"
                                + groups + "</svg>")
                .with("a.md", "![a](a.svg)");
        assertThat(files.run("batch|task.yaml|a.xlsx").err()).contains("unpacks to more than 30 MB");
        assertThat(files.run("build|a.md").err()).contains("not a picture that can be used");
    }

    @Test
    void outputNeverOverwritesAFileThatTheInputNames() throws IOException {
        String row = "name,pitch,inner_width,roller,breaking_load,mass\nOwn,12.7,7.75,8.51,18,0.7";
        Workspace files = new Workspace(folder)
                .with("task.yaml", JACK + "catalogues: {chains: out/task.csv}")
                .with("out/task.csv", row);
        assertThat(files.run("build|task.yaml|--format|json,csv").err())
                .contains("task.csv: error: the output would overwrite this file");
        assertThat(files.out("").toFile().list()).containsExactly("task.csv");
        assertThat(files.text("task.csv")).isEqualTo(row);
    }

    @Test
    void ifOneFileCannotBeReplacedNoneIs() throws IOException {
        Workspace files = new Workspace(folder).with("out/a.pdf", "old");
        // Its draft can be written, but no file system takes such a name.
        Map<Path, byte[]> fresh = new LinkedHashMap<>();
        Stream.of("a.pdf", "a.html", "a".repeat(300)).forEach(name -> fresh.put(files.out(name), new byte[] {1}));
        assertThatThrownBy(() -> OutputFiles.replace(fresh)).hasMessageStartingWith("cannot write");
        assertThat(files.out("").toFile().list()).containsExactly("a.pdf");
        assertThat(files.text("a.pdf")).isEqualTo("old");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void croatianPathsWorkInTheCLocaleAndATurkishJava() throws IOException, InterruptedException {
        Workspace files = new Workspace(folder).with("task.yaml", JACK.replace("lift", "LIFT"));
        byte[] expected = files.run("build|task.yaml|--format|json").bytes("json");
        // The shell spells the name, so that this test itself needs no UTF-8 locale.
        ProcessBuilder java = Workspace.process(
                List.of("-Duser.language=tr", "-Duser.timezone=Pacific/Apia"), "build", "--format", "json");
        java.command()
                .addAll(
                        0,
                        List.of(
                                "sh",
                                "-c",
                                "n=$(printf '\\304\\215 a\\305\\276'); mkdir \"$n\"; cp task.yaml \"$n/$n.yaml\"; cd \"$n\"; "
                                        + "\"$@\" \"$n.yaml\" >&2 && cat \"output/$n.json\"",
                                "sh"));
        java.environment().put("LC_ALL", "C");
        Process process = java.directory(folder.toFile())
                .redirectErrorStream(false)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        assertThat(process.getInputStream().readAllBytes()).isEqualTo(expected);
        assertThat(new ProcessBuilder("sh", "-c", "rm -r ./*")
                        .directory(folder.toFile())
                        .start()
                        .waitFor())
                .isZero();
    }
}
