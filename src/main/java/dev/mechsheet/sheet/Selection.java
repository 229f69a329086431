package dev.mechsheet.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Predicate;

/** The choice of a catalogue row: the first that passes its checks, unless the user has pinned another. */
public final class Selection<T extends CatalogueRow> {
    private final Sheet sheet;
    private final String name;
    private final List<T> candidates;

    Selection(Sheet sheet, String name, List<T> candidates) {
        this.sheet = sheet;
        this.name = name;
        this.candidates = candidates;
    }

    /** The row that the user has pinned, if any. */
    public Optional<T> pinned() {
        return sheet.pin(name)
                .map(Setting::text)
                .flatMap(pin -> candidates.stream()
                        .filter(row -> row.name().equals(pin))
                        .findFirst());
    }

    /**
     * Tries the eligible candidates in turn, each on a scratch sheet, and takes the first whose checks all pass.
     *
     * @throws NoDesign if none does; the last is never passed off as good enough
     */
    public T first(Predicate<T> eligible, BiConsumer<Sheet, T> checks) {
        Optional<T> pinned = pinned();
        if (pinned.isPresent()) {
            return take(pinned.get(), List.of());
        }
        List<Choice.Rejection> rejected = new ArrayList<>();
        for (T candidate : candidates.stream().filter(eligible).toList()) {
            Sheet scratch = sheet.scratch();
            checks.accept(scratch, candidate);
            Optional<Check> failed =
                    scratch.checks().stream().filter(check -> !check.passed()).findFirst();
            if (failed.isEmpty()) {
                return take(candidate, rejected);
            }
            rejected.add(new Choice.Rejection(Message.verbatim(candidate.name()), failed.get()));
        }
        throw none(rejected);
    }

    /** Records a row found by the caller's own search. */
    public T take(T row, List<Choice.Rejection> rejected) {
        boolean pinned = pinned().isPresent();
        sheet.uses(row);
        sheet.add(new Choice(
                sheet.claim(name),
                sheet.text(name),
                null,
                row.name(),
                null,
                pinned ? Message.of("report:rule.pinned") : sheet.text(name + ".rule"),
                pinned,
                List.copyOf(rejected),
                row.origin().sources(),
                sheet.isBinding()));
        return row;
    }

    /** The exception to throw when every candidate is rejected. */
    public NoDesign none(List<Choice.Rejection> rejected) {
        if (rejected.isEmpty()) {
            return new NoDesign(Message.of("report:no_eligible", sheet.text(name)));
        }
        Choice.Rejection last = rejected.get(rejected.size() - 1);
        return new NoDesign(Message.of("report:no_candidate", sheet.text(name), last.candidate(), last.failed()));
    }
}
