package dev.mechsheet.report;

import dev.mechsheet.input.FrontMatter;
import dev.mechsheet.input.Language;
import dev.mechsheet.sheet.Calculation;
import dev.mechsheet.sheet.Calculation.Detail;
import dev.mechsheet.sheet.Calculation.Recorded;
import dev.mechsheet.sheet.Check;
import dev.mechsheet.sheet.Choice;
import dev.mechsheet.sheet.CrossReference;
import dev.mechsheet.sheet.Entry;
import dev.mechsheet.sheet.Entry.Purpose;
import dev.mechsheet.sheet.Figure;
import dev.mechsheet.sheet.Message;
import dev.mechsheet.sheet.Reference;
import dev.mechsheet.sheet.Step;
import dev.mechsheet.sheet.Table;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Puts a report together in two passes. The first lays out the order and gives every number, so that the second, which
 * words each block, can refer forwards.
 */
final class ReportBuilder {
    private final Calculation calculation;
    private final Language language;
    private final Wording wording;
    private final Numbering numbering = new Numbering();
    private final StepWriter steps;
    private final InputTable inputs;
    private final Tables tables;
    private final Summary summary;
    private final List<Supplier<List<Block>>> planned = new ArrayList<>();
    private final boolean thesis;

    ReportBuilder(Calculation calculation, Language language) {
        this.calculation = calculation;
        this.language = language;
        wording = new Wording(language);
        inputs = new InputTable(calculation, wording);
        steps = new StepWriter(calculation, wording, inputs.listed());
        tables = new Tables(wording);
        summary = new Summary(calculation, wording);
        thesis = calculation.task().calculator().isMachine();
    }

    Report build(FrontMatter frontMatter, Clock clock) {
        List<Recorded> shown = calculation.records().stream()
                .filter(recorded -> recorded.detail() != Detail.HIDDEN)
                .toList();
        int firstChapter = (int) shown.stream()
                .takeWhile(recorded -> !(recorded.entry() instanceof Entry.Heading heading && heading.level() == 1))
                .count();
        int firstHeading = (int) shown.stream()
                .takeWhile(recorded -> !(recorded.entry() instanceof Entry.Heading))
                .count();
        task(shown.subList(0, firstHeading));
        shown.subList(firstHeading, firstChapter).forEach(this::entry);
        if (thesis) {
            assumptions(2);
        }
        shown.subList(firstChapter, shown.size()).forEach(this::entry);
        summary();
        if (!thesis) {
            assumptions(1);
        }
        parts();
        planned.add(this::references);
        List<Block> body = new ArrayList<>();
        planned.forEach(blocks -> body.addAll(blocks.get()));
        Cover cover = Cover.of(frontMatter, calculation.task().calculator(), wording, clock);
        return new Report(
                calculation,
                language,
                wording,
                cover,
                List.copyOf(body),
                new SymbolList(wording).of(steps.met()),
                steps.plain());
    }

    /** The first chapter. What a calculator writes before its first heading introduces the task. */
    private void task(List<Recorded> introduction) {
        heading(1, word(thesis ? "chapter.task" : "section.inputs"));
        remarks(Purpose.TASK).forEach(this::paragraph);
        if (thesis) {
            plan(summary::verdict);
        }
        introduction.forEach(this::entry);
        if (thesis) {
            heading(2, word("section.inputs"));
        }
        paragraph(word("inputs.lead", new CrossReference("report.inputs")));
        table("report.inputs", word("inputs.caption"), inputs::grid);
    }

    private void entry(Recorded recorded) {
        Entry entry = recorded.entry();
        if (entry instanceof Entry.Heading heading) {
            heading(heading.level(), heading.title());
        } else if (entry instanceof Entry.Remark remark && remark.purpose() == Purpose.PROSE) {
            paragraph(remark.text());
        } else if (entry instanceof Entry.Remark remark && remark.purpose() == Purpose.NOTE) {
            plan(() -> new Block.Note(wording.text(remark.text())));
        } else if (entry instanceof Step step) {
            String number = numbering.equation();
            plan(() -> steps.equation(step, number, recorded.detail()));
        } else if (entry instanceof Entry.Finding finding) {
            String number = numbering.equation();
            plan(() -> steps.finding(finding, number));
        } else if (entry instanceof Entry.Stop stop) {
            planned.add(() -> steps.stop(stop));
        } else if (entry instanceof Check check) {
            String number = check.binding() ? numbering.equation() : "";
            summary.note(check.id(), number);
            plan(() -> steps.comparison(check, number));
        } else if (entry instanceof Choice choice) {
            String number = numbering.equation();
            summary.note(choice.id(), number);
            planned.add(() -> steps.adoption(choice, number));
        } else if (entry instanceof Table table) {
            table(table.id(), table.caption(), caption -> tables.of(caption, table, steps::meetInTable));
        } else if (entry instanceof Figure figure) {
            Supplier<Block.Caption> caption = caption("figure", figure.id(), numbering.figure(), figure.caption());
            plan(() -> new Block.Illustration(caption.get(), figure.content()));
        }
    }

    private void assumptions(int level) {
        List<Purpose> lists = Stream.of(Purpose.ASSUMPTION, Purpose.NOT_CHECKED, Purpose.UNCONFIRMED)
                .filter(purpose -> !remarks(purpose).isEmpty())
                .toList();
        if (!lists.isEmpty()) {
            heading(level, word("section.assumptions"));
        }
        for (Purpose purpose : lists) {
            plan(() -> new Block.Bullets(
                    wording.word("lead." + purpose.name().toLowerCase(Locale.ROOT)),
                    remarks(purpose).stream().map(wording::title).toList()));
        }
    }

    private void summary() {
        heading(1, word("chapter.summary"));
        plan(summary::verdict);
        if (!calculation.all(Entry.Headline.class).isEmpty()) {
            table("report.results", word("results.caption"), summary::results);
        }
        if (thesis && !summary.choices().isEmpty()) {
            table("report.choices", word("choices.caption"), summary::choices);
        }
        if (!calculation.checks().isEmpty()) {
            int unlisted = calculation.checks().size() - summary.listedChecks().size();
            table(
                    "report.checks",
                    unlisted == 0 ? word("checks.caption") : word("checks.caption_some", unlisted),
                    summary::checks);
        }
    }

    private void parts() {
        List<Entry.Part> parts = calculation.all(Entry.Part.class);
        if (!parts.isEmpty()) {
            heading(1, word("chapter.parts"));
            paragraph(word("parts.lead", new CrossReference("report.parts")));
            table("report.parts", word("chapter.parts"), caption -> tables.parts(caption, parts));
        }
    }

    private List<Block> references() {
        List<Block.Work> works = new ArrayList<>();
        for (Reference reference : wording.cited()) {
            works.add(new Block.Work(Anchors.work(reference), works.size() + 1, wording.text(reference.text())));
        }
        return works.isEmpty()
                ? List.of()
                : List.of(new Block.Heading("references", 1, "", wording.word("references")), new Block.Works(works));
    }

    private void heading(int level, Message title) {
        String number = numbering.heading(level);
        plan(() -> new Block.Heading("h-" + number, level, number, wording.title(title)));
    }

    /** A paragraph is left out if it speaks of a figure that a calculation cut short never drew. */
    private void paragraph(Message text) {
        steps.mention(text);
        planned.add(() -> wording.canResolve(text) ? List.of(new Block.Paragraph(wording.text(text))) : List.of());
    }

    private void table(String id, Message text, Function<Block.Caption, Block> table) {
        Supplier<Block.Caption> caption = caption("table", id, numbering.table(), text);
        plan(() -> table.apply(caption.get()));
    }

    private Supplier<Block.Caption> caption(String kind, String id, String number, Message text) {
        wording.number(id, number);
        return () -> new Block.Caption(Anchors.caption(id), number, wording.word(kind, number), wording.title(text));
    }

    private void plan(Supplier<Block> block) {
        planned.add(() -> List.of(block.get()));
    }

    private List<Message> remarks(Purpose purpose) {
        return calculation.records().stream()
                .flatMap(recorded -> recorded.entry() instanceof Entry.Remark remark && remark.purpose() == purpose
                        ? Stream.of(remark.text())
                        : Stream.empty())
                .distinct()
                .toList();
    }

    private static Message word(String key, Object... arguments) {
        return Message.of("report:" + key, arguments);
    }
}
