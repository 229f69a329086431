package dev.mechsheet.job;

import static dev.mechsheet.testing.Workspace.JACK;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mechsheet.testing.Links;
import dev.mechsheet.testing.Pages;
import dev.mechsheet.testing.Run;
import dev.mechsheet.testing.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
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
        assertThat(files.json("task.review.json").at("/findings/2/causes/0").asText())
                .isEqualTo("spindle.thread");
    }

    @Test
    void aSlipIsFollowedIntoAnotherBranch() throws IOException {
        // Twice the length makes the spindle slender: 4·750/18.5 = 162.2, and Euler then gives 78.8 N/mm².
        files.with(
                        "claims.csv",
                        "id,value,unit\nspindle.buckling.length,750,mm\nspindle.buckling.regime,euler,\nspindle.buckling.critical_stress,78.8,MPa")
                .run("review|task.yaml|claims.csv|--format|json");
        assertThat(findings())
                .containsExactly(
                        "spindle.buckling.length root",
                        "spindle.buckling.regime inherited",
                        "spindle.buckling.critical_stress inherited");
        files.with("task.md", "```calc\nx = 2*50\nS = if x > 150 then 2*1 else 1.5*1\n```")
                .with("claims.csv", "id,value\nx,200\nS,2")
                .run("review|task.md|claims.csv");
        assertThat(findings()).containsExactly("x root", "S inherited");
    }

    @Test
    void aSlipIsFollowedIntoAUseBlockAndIntoItsChoice() throws IOException {
        // 2000 N for 500 million turns needs 15.87 kN.
        files.with(
                        "task.md",
                        "```calc\nF = 2*2 kN\n```\n```use rolling-bearing as a\nradial_load: F\nspeed: 1000 rpm\nrequired_life: 8333 h\n```")
                .with("claims.csv", "id,value,unit\nF,2,kN\na.required_rating,15.87,kN\na.designation,6304,")
                .run("review|task.md|claims.csv|--format|json");
        assertThat(findings()).containsExactly("F root", "a.designation inherited", "a.required_rating inherited");
        assertThat(files.json("task.review.json").at("/findings/2/causes/0").asText())
                .isEqualTo("F");
        files.with("claims.csv", "id,value,unit\na.required_rating,15.87,kN\na.designation,6304,")
                .run("review|task.md|claims.csv|--format|json");
        assertThat(findings()).containsExactly("a.designation inherited", "a.required_rating root");
    }

    @Test
    void wildClaimsEndInFindings() throws IOException {
        Random random = new Random(8);
        JsonNode results = files.run("build|task.yaml|--format|json").json().get("results");
        for (int trial = 0; trial < 25; trial++) {
            String claims = results.propertyStream()
                    .filter(result -> result.getValue().has("value") && random.nextInt(6) == 0)
                    .map(result -> result.getKey() + ","
                            + List.of(0, -3, 1, 70, 100_000_000).get(random.nextInt(5)) + ","
                            + result.getValue().get("unit").asText())
                    .collect(Collectors.joining("\n", "id,value,unit\n", ""));
            Run run = files.with("claims.csv", claims).run("review|task.yaml|claims.csv|--format|html");
            assertThat(run.status()).as(claims + run.err()).isEqualTo(1);
        }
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
