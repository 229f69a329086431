package dev.mechsheet.job;

import static dev.mechsheet.testing.Workspace.JACK;
import static org.assertj.core.api.Assertions.assertThat;

import dev.mechsheet.testing.Pages;
import dev.mechsheet.testing.Run;
import dev.mechsheet.testing.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DiffTest {
    private Workspace files;

    @BeforeEach
    void write(@TempDir Path folder) throws IOException {
        files = new Workspace(folder).with("old.yaml", JACK);
    }

    @Test
    void languageUnitsAndTheKindOfFileAreNoDifferences() throws IOException {
        files.with(
                        "same.yaml",
                        JACK.replace("14 kN", "14 000 N")
                                + "  handle.workers: 1\nlanguage: hr\ndocument: {title: Other}")
                .run("build|same.yaml|--format|json");
        for (String other : List.of("same.yaml", "out/same.json")) {
            Run run = files.run("diff|old.yaml|" + other);
            assertThat(run.status()).as(run.out() + run.err()).isZero();
            assertThat(run.out()).startsWith("Nothing differs.");
        }
    }

    @Test
    void verdictsComeFirstAndTheSheetHasThemToo() throws IOException {
        Run run = files.with("new.yaml", JACK.replace("14 kN", "21 kN") + "adopt: {handle.diameter: 10 mm}")
                .run("diff|old.yaml|new.yaml");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out().replaceAll(" +", " "))
                .containsSubsequence(
                        "Verdicts:",
                        "handle.strength.check satisfied -> not satisfied",
                        "Inputs:",
                        "load 14 kN -> 21 kN +50 %",
                        "Choices:",
                        "spindle.thread Tr 24x5 -> Tr 28x5",
                        "Results:");
        assertThat(files.text("new-revision.html")).contains("Revision sheet", "Tr 28x5");
        assertThat(Pages.of(Files.readAllBytes(files.out("new-revision.pdf"))).staysInsideMargins())
                .isTrue();
    }

    @Test
    void aTinyChangeAListsItemAndAFormulaAreSeen() throws IOException {
        Run run = files.with("a.md", "```calc\nx = 2\ny = x*2\nz = 1.00001*x\n```")
                .with("b.md", "```calc\nx = 2\ny = x^2\nz = 1.00002*x\n```")
                .run("diff|a.md|b.md");
        assertThat(run.out().replaceAll(" +", " ")).contains("y x*2 -> x^2", "z 2.00002 -> 2.00004");
        String beam = Files.readString(Path.of("examples/frame.yaml"));
        assertThat(files.with("a.yaml", beam)
                        .with("b.yaml", beam.replaceFirst("thickness: \\d+ mm", "thickness: 2.5 mm"))
                        .run("diff|a.yaml|b.yaml")
                        .out())
                .containsPattern("sections.1.thickness .* -> 2.5 mm");
    }

    @Test
    void aPartOfAnotherSizeIsADifference() throws IOException {
        String parts = "```parts\n- {name: Bolt, size: M12 x 40}\n```";
        assertThat(files.with("a.md", parts)
                        .with("b.md", parts.replace("M12", "M8"))
                        .run("diff|a.md|b.md")
                        .out())
                .containsPattern("bom.1.size +M12 x 40 +-> M8 x 40");
    }

    @Test
    void theErrorsOfBothSidesAreReported() throws IOException {
        Run run = files.with("a.json", "{\"format\": 1, \"results\": {")
                .with("b.yaml", JACK + "  lfit: 1")
                .run("diff|a.json|b.yaml");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("a.json:1: error", "b.yaml:5: error");
    }
}
