package dev.mechsheet.report;

import dev.mechsheet.input.FrontMatter;
import dev.mechsheet.sheet.Calculator;
import dev.mechsheet.sheet.Message;
import java.time.Clock;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The texts of the title page and the abstract; those that the user left out are empty. */
public record Cover(
        String title,
        String subtitle,
        String author,
        String mentor,
        String institution,
        String course,
        String placeAndDate,
        List<String> abstractParagraphs,
        FrontMatter.@Nullable Logo logo) {

    /** The institution line by line, as in university, faculty, department. */
    public List<String> institutionLines() {
        return institution.lines().toList();
    }

    static Cover of(FrontMatter matter, Calculator calculator, Wording wording, Clock clock) {
        String date = matter.text("date");
        if (date.equalsIgnoreCase("today")) {
            LocalDate today = LocalDate.now(clock);
            date = wording.word(
                            "date",
                            today.getDayOfMonth(),
                            Message.of("report:month." + today.getMonthValue()),
                            today.getYear())
                    .plainText();
        }
        boolean titled = !matter.text("title").isEmpty();
        return new Cover(
                titled
                        ? matter.text("title")
                        : wording.title(calculator.title()).plainText(),
                titled || !matter.text("subtitle").isEmpty()
                        ? matter.text("subtitle")
                        : wording.word("subtitle").plainText(),
                matter.text("author"),
                matter.text("mentor"),
                matter.text("institution"),
                matter.text("course"),
                Stream.of(matter.text("place"), date)
                        .filter(text -> !text.isEmpty())
                        .collect(Collectors.joining(", ")),
                Arrays.stream(matter.text("abstract").split("\n\\s*\n"))
                        .filter(text -> !text.isBlank())
                        .toList(),
                matter.logo());
    }
}
