package dev.mechsheet.job;

import static dev.mechsheet.testing.Workspace.JACK;
import static org.assertj.core.api.Assertions.assertThat;

import dev.mechsheet.testing.Links;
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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReviewTest {
    private static final String BAR = """
            ```calc
            F = 10 kN
            d = 20 mm
            A = pi*d^2/4
            sigma = F/A
            S = 235 N/mm^2/sigma
            choose D >= 30 mm*sigma/(40 N/mm^2) step 5 mm
            W = D^3/10
            check sigma <= 100 N/mm^2
            ```
            """;

    private Workspace files;

    @BeforeEach
    void write(@TempDir Path folder) throws IOException {
        files = new Workspace(folder).with("task.md", BAR).with("task.yaml", JACK);
    }

    /** The right values are A = 314.2 mm², σ = 31.83 N/mm², S = 7.383, D = 25 mm and W = 1562.5 mm³. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            A,3.14,cm^2;sigma,32,MPa;S,7.4,;sigma.check,ok,             | ''
            A,78.54,mm^2;sigma,127.3,MPa;S,1.846,;sigma.check,fail,     | A root, sigma inherited, S inherited, sigma.check inherited
            A,78.54,mm^2;S,1.846,                                       | A root, S inherited
            A,78.54,mm^2;sigma,12.73,MPa;S,18.46,                       | A root, sigma root, S inherited
            F,100,kN;sigma,318.3,MPa                                    | F root, sigma inherited
            sigma,63.66,MPa;D,50,mm;W,12500,mm^3                        | sigma root, D inherited, W inherited
            sigma,63.66,MPa;W,12500,mm^3                                | sigma root, W inherited
            D,30,mm;W,2700,mm^3                                         | D root, W inherited
            A,0,mm^2;sigma,5,MPa                                        | A root, sigma root
            sigma,31.83,MPa;sigma.check,fail,                           | sigma.check root
            """)
    void aRootMistakeIsToldFromAnInheritedOne(String claims, String findings) throws IOException {
        Run run = files.with("claims.csv", "id,value,unit\n" + claims.replace(';', '\n'))
                .run("review|task.md|claims.csv|--format|json");
        assertThat(run.status()).as(run.err()).isEqualTo(findings.isEmpty() ? 0 : 1);
        assertThat(String.join(", ", findings())).isEqualTo(findings);
    }

    @Test
    void theSourcesOwnPrintGivesAwayItsHandle() throws IOException {
        Run run = files.with("task.yaml", Run.resource("cases/screw-jack/published.yaml"))
                .with("claims.csv", Run.resource("cases/screw-jack/published.csv"))
                .run("review|task.yaml|claims.csv|--language|hr");
        assertThat(run.status()).isEqualTo(1);
        assertThat(findings())
                .containsExactly(
                        "bearing.required_outer_diameter root",
                        "handle.required_diameter root",
                        "handle.strength.check inherited",
                        "stand.foot.required_outer_diameter root");
        assertThat(files.text("task.review.html")).contains("class=\"mark root\"", "Izvorna pogreška");
        Links.assertResolve(files.text("task.review.html"));
        assertThat(Pages.of(Files.readAllBytes(files.out("task.review.pdf"))).staysInsideMargins())
                .isTrue();
    }

    @Test
    void whatFollowsFromAnotherThreadIsInherited() throws IOException {
        // Tr 28x5 has a core of 22.5 mm, and so of 397.6 mm².
        files.with(
                        "claims.csv",
                        "id,value,unit\nspindle.thread,tr 28 × 5,\nspindle.core_area,397.6,mm2\nspindle.axial_stress,35.2,MPa")
                .run("review|task.yaml|claims.csv|--format|json");
        assertThat(findings())
                .containsExactly(
                        "spindle.thread root", "spindle.core_area inherited", "spindle.axial_stress inherited");
    }

    @Test
    void theToleranceIsInPerCent() throws IOException {
        files.with("claims.csv", "id,value,unit\nA,320,mm^2");
        assertThat(files.run("review|task.md|claims.csv|--format|json").status())
                .isEqualTo(1);
        assertThat(files.run("review|task.md|claims.csv|--format|json|--tolerance|2%")
                        .status())
                .isZero();
    }

    @Test
    void everyBadClaimIsReported() throws IOException {
        Run run = files.with(
                        "claims.csv",
                        "id,value,unit\nsigam,1,MPa\nA,314,mm\nS,7,\nS,8,\nW,1562,5,mm^3\nsigma.check,maybe,\nsigma,31,")
                .run("review|task.md|claims.csv");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err())
                .containsSubsequence(
                        ":2: error",
                        "nearest is sigma",
                        ":3: error",
                        ":5: error: S is claimed twice",
                        ":6: error",
                        ":7: error",
                        ":8: error");
        assertThat(files.out("")).doesNotExist();
    }

    private List<String> findings() throws IOException {
        return files.json("task.review.json")
                .get("findings")
                .valueStream()
                .map(each -> each.get("id").asText() + " " + each.get("kind").asText())
                .toList();
    }
}
