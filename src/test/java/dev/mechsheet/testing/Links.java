package dev.mechsheet.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The links inside an HTML report. */
public final class Links {
    private Links() {}

    public static void assertResolve(String html) {
        List<String> ids = Pattern.compile(" id=\"([^\"]+)\"")
                .matcher(html)
                .results()
                .map(match -> match.group(1))
                .toList();
        Set<String> targets = Pattern.compile("href=\"#([^\"]+)\"")
                .matcher(html)
                .results()
                .map(match -> match.group(1))
                .collect(Collectors.toSet());
        assertThat(ids).doesNotHaveDuplicates();
        targets.removeAll(new HashSet<>(ids));
        assertThat(targets).as("links that lead nowhere").isEmpty();
    }
}
