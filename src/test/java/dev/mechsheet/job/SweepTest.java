package dev.mechsheet.job;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mechsheet.testing.Pages;
import dev.mechsheet.testing.Run;
import dev.mechsheet.testing.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SweepTest {
    private Workspace files;

    @BeforeEach
    void write(@TempDir Path folder) throws IOException {
        files = new Workspace(folder)
                .with(
                        "task.md",
                        "```calc\nF = 1 kN # force\nM = F*50 mm\nchoose d >= F/(100 N/mm) from 20, 40 mm\ncheck M <= 120 N*m\n```");
    }

    @Test
    void itMarksWhereAChoiceOrAVerdictChanges() throws IOException {
        Run run = files.run("sweep|task.md|--vary|F=1:5 kN:5|--show|M|d");
        assertThat(run.status()).as(run.err()).isEqualTo(1);
        assertThat(files.text("task-sweep.csv").lines())
                .containsExactly(
                        "\uFEFFF [kN],M [N*m],d [mm],verdict,changes",
                        "1,50,20,passed,",
                        "2,100,20,passed,",
                        "3,150,40,failed,M.check: passes -> FAILS; d: 20 mm -> 40 mm",
                        "4,200,40,failed,",
                        "5,250,,no_design,d: 40 mm -> none");
        assertThat(files.text("task-sweep.html")).contains("<svg", "change as follows");
        assertThat(Pages.of(Files.readAllBytes(files.out("task-sweep.pdf"))).staysInsideMargins())
                .isTrue();
    }

    @Test
    void aValueOutOfRangeIsLeftOutAndDigitsAreNotTakenForThousands() throws IOException {
        Run run = files.with("jack.yaml", Workspace.JACK + "language: hr")
                .run("sweep|jack.yaml|--vary|load=1kN:3.25kN:3|--show|spindle.thread|--format|csv");
        assertThat(run.err()).contains("1 kN is left out").containsOnlyOnce("warning");
        assertThat(files.text("jack-sweep.csv")).contains("\n1;;error;", "\n2,125;Tr ");
    }

    @Test
    void theRangesUnitIsReadAsInAParameterFile() throws IOException {
        Run run = files.run("sweep|task.md|--vary|F=1:2 KN:2|--show|M|--format|csv");
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(files.text("task-sweep.csv")).contains("F [kN],M [N*m]", "\n2,100,passed");
    }

    @ParameterizedTest
    @CsvSource({
        "F=1 kN:2 kN,M,KEY=FROM:TO:COUNT",
        "F=1 kN:2 m:3,M,needs a force",
        "G=1 kN:2 kN:3,M,the nearest is F",
        "F=1 kN:2 kN:3,m,the nearest is M",
        "F=1:2:3,M,no unit"
    })
    void aWrongRequestIsRefused(String vary, String id, String message) {
        Run run = files.run("sweep|task.md|--vary|" + vary + "|--show|" + id);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(message);
    }
}
