package dev.mechsheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mechsheet.testing.Run;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MechsheetTest {
    @Test
    void ownTemplatesReachThePage(@TempDir Path own) throws IOException, Mechsheet.InputException {
        Files.writeString(own.resolve("custom.css"), "h1 { color: teal; }");
        Mechsheet.of(Path.of("examples/fit.yaml"))
                .formats("html")
                .templates(own)
                .build(own);
        assertThat(own.resolve("fit.html")).content(StandardCharsets.UTF_8).contains("color: teal");
    }

    private static final Path EXAMPLE = Path.of("examples/screw-jack.yaml");

    @TempDir
    Path folder;

    @Test
    void buildsAndReportsFailedChecks() throws Exception {
        Mechsheet.Outcome outcome = Mechsheet.of(EXAMPLE)
                .adopt("handle.diameter", "12 mm")
                .formats("json")
                .build(folder);

        assertThat(outcome.passed()).isFalse();
        assertThat(outcome.files()).containsExactly(folder.resolve("screw-jack.json"));
        assertThat(outcome.failures()).singleElement().asString().startsWith("handle.strength.check");
    }

    @Test
    void wrongInputIsAnException() {
        assertThatThrownBy(() -> Mechsheet.of(EXAMPLE).set("load", "3 m").build(folder))
                .isInstanceOf(Mechsheet.InputException.class)
                .hasMessageContaining("load needs a force");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void buildsAtTheSameTimeGiveTheSameBytes() throws IOException {
        List<Path> folders =
                IntStream.range(0, 3).mapToObj(i -> folder.resolve("run" + i)).toList();
        List<Integer> statuses = folders.parallelStream()
                .map(out -> Run.command(out, "build", "examples/buckling.yaml", "-o", out.toString())
                        .status())
                .toList();

        assertThat(statuses).containsOnly(0);
        for (Path out : folders.subList(1, 3)) {
            assertThat(out.resolve("buckling.pdf"))
                    .hasSameBinaryContentAs(folders.get(0).resolve("buckling.pdf"));
        }
    }
}
