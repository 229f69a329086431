package dev.mechsheet.sheet;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A candidate that will not do.
 *
 * @param failed the checks that it fails
 * @param obstacle what could not be designed with it, if it did not get as far as its checks
 */
public record Rejection(
        Message candidate, List<Check> failed, @Nullable Message obstacle) {

    public Rejection(Message candidate, Check failed) {
        this(candidate, List.of(failed), null);
    }

    /** Tries a candidate, and gives its rejection unless the checks that the try returns all pass. */
    static Optional<Rejection> of(Message candidate, Supplier<List<Check>> attempt) {
        try {
            List<Check> failed =
                    attempt.get().stream().filter(check -> !check.passed()).toList();
            return failed.isEmpty() ? Optional.empty() : Optional.of(new Rejection(candidate, failed, null));
        } catch (NoDesign none) {
            return Optional.of(new Rejection(candidate, List.of(), none.stop().reason()));
        }
    }

    /** Why it is rejected, as a clause. */
    Message why() {
        if (obstacle != null) {
            return Message.of("report:rejection.obstacle", obstacle);
        }
        List<Message> failures = failed.stream()
                .map(check -> Message.of("report:rejection.check", check.title(), check))
                .toList();
        return Message.of("report:rejection.checks", failures);
    }
}
