package dev.mechsheet.job;

import static dev.mechsheet.testing.Workspace.JACK;
import static org.assertj.core.api.Assertions.assertThat;

import dev.mechsheet.testing.Run;
import dev.mechsheet.testing.Workspace;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BatchTest {
    private Workspace files;

    @BeforeEach
    void write(@TempDir Path folder) throws IOException {
        files = new Workspace(folder).with("task.yaml", JACK);
    }

    @Test
    void eachReportIsByteForByteThatOfASingleBuild() throws IOException {
        List<String> loads = List.of("9 kN", "14 kN", "25 kN", "40 kN");
        Run run = files.with("rows.csv", "load\n" + String.join("\n", loads)).run("batch|task.yaml|rows.csv");
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.err()).contains("] 4/4");
        for (int i = 0; i < loads.size(); i++) {
            files.run("build|task.yaml|--set|load=" + loads.get(i));
            for (String ending : List.of(".pdf", ".html", ".json")) {
                assertThat(files.out("task-" + (i + 1) + ending)).hasSameBinaryContentAs(files.out("task" + ending));
            }
        }
        assertThat(files.text("task-summary.html")).contains("Adequate: 4");
    }

    @Test
    void aBadRowIsReportedAndStopsNoOther() throws IOException {
        Run run = files.with("task.yaml", "calculator: screw-jack\ninputs: {lift: 300 mm}")
                .with(
                        "rows.csv",
                        "name,load,lift,handle.diameter\nA,20 kN,,\nB,20,,\nC,5,5 kN,0.2 m,9 mm\n=D,14 kN,0.2 m,9 mm")
                .run("batch|task.yaml|rows.csv|--format|json|--show|handle.diameter");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err())
                .contains("rows.csv:3: error: load needs a force", "rows.csv:4: error: this line has 1 cell more");
        assertThat(files.out("").toFile().list()).containsExactlyInAnyOrder("A.json", "=D.json", "task-summary.csv");
        assertThat(files.json("=D.json").at("/inputs/lift/value").asDouble()).isEqualTo(0.2);
        assertThat(files.text("task-summary.csv"))
                .containsSubsequence(
                        "handle.diameter [mm]", "\nA,passed,", "\nB,error,", "\nC,error,", "\n'=D,failed,", ",9,");
    }

    @Test
    void aNameCannotLeaveTheFolderOrTakeAnothersFiles() throws IOException {
        String names = "../up\n/tmp/root\nC:\\x\n..\nsame\nSAME\nNUL\ntask-summary\n" + "x".repeat(400);
        Run run = files.with("rows.csv", "name\n" + names).run("batch|task.yaml|rows.csv|--format|json");
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(files.out("").toFile().listFiles()).hasSize(10).allMatch(File::isFile);
        assertThat(files.folder().toFile().list()).containsExactlyInAnyOrder("task.yaml", "rows.csv", "out");
    }

    @Test
    void noCellIsDroppedWithoutAWord() throws IOException {
        Run run = files.with("rows.csv", "name,load [kN],,lift [mm]\n#1,9,,300\nB,14,5,300")
                .run("batch|task.yaml|rows.csv|--format|json|--set|Load=20 kN");
        assertThat(files.json("#1.json").at("/inputs/load/value").asInt()).isEqualTo(9);
        assertThat(run.err()).contains("rows.csv:3: error: this line has 1 cell more");
    }

    @Test
    void aDocumentsNamesKeepTheirCaseAndARowCanNameItsAuthor() throws IOException {
        files.with("task.md", "```calc\nd = 1 mm\nD = 2 mm\nx = D - d\n```")
                .with("rows.csv", "name,d [mm],D [cm],author\nA,3,5,Student A")
                .run("batch|task.md|rows.csv");
        assertThat(files.json("A.json").at("/results/x/value").asDouble()).isEqualTo(4.7);
        assertThat(files.text("A.html")).contains("Student A");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            name,laod;A,1 kN         | the nearest is load
            load,LOAD;14 kN,15 kN    | two columns set load
            name,load [kN];A,9;name,load [N];B,40 | names the columns again
            load;1 kN;500 kN         | No row could be built
            load                     | the table has no rows
            """)
    void aTableThatIsWrongAsAWholeWritesNothing(String table, String message) throws IOException {
        Run run = files.with("rows.csv", table.replace(';', '\n')).run("batch|task.yaml|rows.csv");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(message);
        assertThat(files.out("")).doesNotExist();
    }
}
