package dev.mechsheet;

import dev.mechsheet.cli.Main;
import dev.mechsheet.machines.Calculators;
import dev.mechsheet.mechanics.FrameBuilder;
import dev.mechsheet.mechanics.FrameModel;
import dev.mechsheet.mechanics.FrameSolver;
import dev.mechsheet.mechanics.Vector3;
import dev.mechsheet.sheet.Calculator;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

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
                time(calculator.name(), () -> {
                    if (Main.run(quiet, quiet, "build", example, "--format", "json", "-o", folder.toString()) != 0) {
                        throw new IllegalStateException(example + " does not pass");
                    }
                });
            }
        }
        FrameModel lattice = lattice();
        time(lattice.members().size() + " members", () -> new FrameSolver(lattice).solve(lattice.ownWeight(7.7e-5)));
    }

    /** A block of bays, which fills the factors more than a mast or a bridge of as many members would. */
    private static FrameModel lattice() {
        FrameModel.Bar bar =
                new FrameModel.Bar(900, new FrameModel.Axes(7e5, 5e5, 5e5), new FrameModel.Axes(2e4, 2e4, 2e4), false);
        FrameBuilder builder = new FrameBuilder();
        for (int cell = 0; cell < 9 * 9 * 9; cell++) {
            Vector3 corner = new Vector3(cell % 9, cell / 9 % 9, Math.floorDiv(cell, 81)).times(1000);
            for (Vector3 step : List.of(new Vector3(1000, 0, 0), new Vector3(0, 1000, 0), new Vector3(0, 0, 1000))) {
                if (corner.plus(step).x() <= 8000 && corner.plus(step).y() <= 8000) {
                    builder.run(bar, List.of(corner, corner.plus(step)));
                }
            }
            if (corner.z() == 0) {
                builder.hold(corner, FrameModel.CLAMPED);
            }
        }
        return builder.inSteel(210_000);
    }

    private static void time(String name, Runnable work) {
        long[] times = new long[TIMED];
        for (int run = -WARM_UP; run < TIMED; run++) {
            long start = System.nanoTime();
            work.run();
            times[Math.max(0, run)] = System.nanoTime() - start;
        }
        Arrays.sort(times);
        System.out.printf("%-20s %5d ms%n", name, times[TIMED / 2] / 1_000_000);
    }
}
