package dev.mechsheet.support;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Work on a thread of its own, which does not outlive the block that starts it. */
public final class Background<T> implements AutoCloseable {
    private final CompletableFuture<T> outcome = new CompletableFuture<>();
    private @Nullable Thread thread;

    public Background(Supplier<T> work) {
        outcome.completeAsync(work, task -> {
            thread = new Thread(task);
            thread.start();
        });
    }

    /** Waits for the result, and throws what the work has thrown. */
    public T result() {
        try {
            return outcome.join();
        } catch (CompletionException failure) {
            throw failure.getCause() instanceof RuntimeException cause ? cause : failure;
        }
    }

    @Override
    public void close() {
        if (thread != null && !outcome.isDone()) {
            thread.interrupt();
            outcome.handle((result, failure) -> true).join();
        }
    }
}
