package dev.mechsheet.render;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mechsheet.testing.Pages;
import dev.mechsheet.testing.Workspace;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PageBreakTest {
    private static final int ROWS = 16;

    @TempDir
    Path folder;

    private List<String> pages(String document) throws IOException {
        return Pages.of(new Workspace(folder)
                        .with("task.md", document)
                        .run("build|task.md|--format|pdf")
                        .bytes("pdf"))
                .texts();
    }

    private static String lines(int count, String pattern) {
        return IntStream.rangeClosed(1, count).mapToObj(pattern::formatted).collect(Collectors.joining());
    }

    @Test
    void aLongTableStartsWithSeveralRowsAndLeavesNoPageEmpty() throws IOException {
        Set<Long> shares = new HashSet<>();
        for (int before = 12; before <= 30; before++) {
            String document = "# Text\n\n" + lines(before, "Line %d.\n\n") + "## Stock\n\n| Name | Size |\n|---|---|\n"
                    + lines(ROWS, "| Rod | %d |\n") + "\n# Sheets {.appendix}\n\nThe end.\n";
            long printed = 0;
            for (String page : pages(document)) {
                long rows = page.lines().filter(line -> line.startsWith("Rod ")).count();
                assertThat(page.contains("Rod 1\n")).as(page).isEqualTo(page.contains("Rod 3\n"));
                assertThat(page.contains("Name Size")).as(page).isEqualTo(rows > 0);
                assertThat(page).doesNotContainPattern("Stock\\n\\d+$").doesNotMatch("1 Text\\n\\d+");
                shares.add(rows);
                printed += rows;
            }
            assertThat(printed).isEqualTo(ROWS);
        }
        assertThat(shares).contains(4L, (long) ROWS);
    }

    @Test
    void aHeadingStaysWithALongParagraph() throws IOException {
        for (int before = 25; before <= 30; before++) {
            String text = "# Text\n\n" + lines(before, "Line %d.\n\n") + "## Stock\n\n" + "Some words. ".repeat(90);
            assertThat(pages(text))
                    .filteredOn(page -> page.contains("1.1 Stock") && page.startsWith("1 Text"))
                    .singleElement()
                    .asString()
                    .contains("Some words.");
        }
    }

    @Test
    void aListOfSymbolsThatFillsItsPageLeavesNoEmptyOne() throws IOException {
        Set<Integer> lengths = new HashSet<>();
        for (int symbols = 92; symbols <= 99; symbols++) {
            List<String> pages =
                    pages("# Text\n\n```calc\n" + lines(symbols, "a_%1$d = 1 mm # length %1$d\n") + "```\n");
            assertThat(pages).noneMatch(page -> page.matches("[ivx]+"));
            lengths.add((int) pages.stream()
                    .filter(page -> page.matches("(?s).*\\n[ivx]+"))
                    .count());
        }
        assertThat(lengths).hasSize(2);
    }

    @Test
    void aDesignationStaysOnOneLineAndALongAddressInsideTheMargins() throws IOException {
        String text = IntStream.range(0, 60)
                .mapToObj(i -> "i".repeat(i % 9 + 1) + " M.B1.050 ")
                .collect(Collectors.joining());
        Pages pages = Pages.of(new Workspace(folder)
                .with("task.md", "# Text\n\n" + text + "example.org" + "/some-folder".repeat(15) + "\n")
                .run("build|task.md|--format|pdf")
                .bytes("pdf"));
        assertThat(pages.all().split("M\\.B1\\.050", -1)).hasSize(61);
        assertThat(pages.staysInsideMargins()).isTrue();
    }
}
