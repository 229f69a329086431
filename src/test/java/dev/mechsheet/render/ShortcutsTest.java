package dev.mechsheet.render;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mechsheet.testing.Workspace;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What is done for speed must not change the output. */
class ShortcutsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"screw-jack.yaml", "belt-driven-shaft.md"})
    void theLibrariesOwnWaysGiveTheSamePages(String example) throws IOException {
        String name = "task" + example.substring(example.indexOf('.'));
        Workspace files = new Workspace(folder)
                .with(name, Files.readString(Path.of("examples", example)))
                .with("own/custom.css", Files.readString(Path.of("templates/custom.css")));
        byte[] pdf = files.run("build|" + name).bytes("pdf");
        String html = files.text("task.html");
        assertThat(files.run("build|" + name + "|--templates|own").bytes("pdf")).isEqualTo(pdf);
        assertThat(files.text("task.html").replaceAll("\\s", "")).isEqualTo(html.replaceAll("\\s", ""));
    }

    @Test
    void aResultFileAloneLoadsNoRenderingClass() throws IOException, InterruptedException {
        Process process = Workspace.process(
                        List.of("-verbose:class"),
                        "build",
                        "examples/screw-jack.yaml",
                        "--format",
                        "json",
                        "-o",
                        folder.toString())
                .start();
        String classes = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).isZero();
        assertThat(Pattern.compile(
                                "] ((?:java.awt|org.(?:thymeleaf|scilab|jfree|xhtmlrenderer|apache.(?:pdfbox|batik|fontbox))"
                                        + "|com.lowagie|dev.mechsheet.render.[a-z])\\S*)")
                        .matcher(classes)
                        .results()
                        .map(found -> found.group(1)))
                .isEmpty();
        assertThat(classes).contains("dev.mechsheet.render.JsonWriter");
    }
}
