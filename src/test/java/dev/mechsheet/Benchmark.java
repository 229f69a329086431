package dev.mechsheet;

import dev.mechsheet.cli.Main;
import dev.mechsheet.machines.Calculators;
import dev.mechsheet.sheet.Calculator;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/**
 * Times the examples in a warm JVM, and prints the median of each. It is no test; docs/validation.md says how to run it.
 */
public final class Benchmark {
    private static final int WARM_UP = 10;
    private static final int TIMED = 11;

    private Benchmark() {}

    public static void main(String[] arguments) throws IOException {
        Path folder = Files.createTempDirectory("benchmark");
        for (Calculator calculator : Calculators.ALL) {
            if (calculator.isThesis()) {
                String example =
                        Path.of("examples", calculator.name() + ".yaml").toString();
                PrintWriter quiet = new PrintWriter(new StringWriter());
                long[] times = new long[TIMED];
                for (int run = -WARM_UP; run < TIMED; run++) {
                    long start = System.nanoTime();
                    if (Main.run(quiet, quiet, "build", example, "--format", "json", "-o", folder.toString()) != 0) {
                        throw new IllegalStateException(example + " does not pass");
                    }
                    times[Math.max(0, run)] = System.nanoTime() - start;
                }
                Arrays.sort(times);
                System.out.printf("%-20s %5d ms%n", calculator.name(), times[TIMED / 2] / 1_000_000);
            }
        }
    }
}
