package dev.mechsheet.job;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mechsheet.cli.Main;
import dev.mechsheet.testing.Workspace;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WatchTest {
    private static final String TASK =
            "calculator: rolling-bearing\ncatalogues: {bearings: own.csv}\ninputs: {radial_load: 1 kN, speed: 1000 rpm}\nadopt: {designation: Own}";
    private static final String ROW =
            "name,type,bore,outer_diameter,width,dynamic_rating,static_rating,f0\nOwn,deep_groove,28,58,16,17,9.5,14";

    private final BlockingQueue<String> rounds = new LinkedBlockingQueue<>();

    @Test
    void itFollowsSavesRenamesCataloguesAndErrors(@TempDir Path folder) throws IOException, InterruptedException {
        Workspace files = new Workspace(folder).with("task.yaml", TASK).with("own.csv", ROW);
        PrintWriter terminal = new PrintWriter(new StringWriter() {
            @Override
            public void flush() {
                if (toString().contains("Watching")) {
                    rounds.add(toString());
                    getBuffer().setLength(0);
                }
            }
        });
        Thread watch = new Thread(() -> Main.run(
                terminal,
                terminal,
                "watch",
                folder.resolve("task.yaml").toString(),
                "-o",
                files.out("").toString(),
                "--format",
                "json"));
        watch.start();
        try {
            assertThat(next()).contains("task.json");
            files.with("saving", TASK.replace("1 kN", "9 kN"));
            Files.move(folder.resolve("saving"), folder.resolve("task.yaml"), StandardCopyOption.ATOMIC_MOVE);
            assertThat(next()).contains(".check: passes -> FAILS");
            String good = files.text("task.json");
            files.with("task.yaml", TASK.replace("1 kN", "9"));
            assertThat(next()).contains("task.yaml:3: error", "last good output is kept");
            assertThat(files.text("task.json")).isEqualTo(good);
            files.with("task.yaml", TASK.replace("1 kN", "9 kN"));
            assertThat(next()).contains("no verdict or choice changed");
            files.with("own.csv", ROW.replace("17,9.5", "170,95"));
            assertThat(next()).contains(".check: FAILS -> passes");
        } finally {
            watch.interrupt();
            watch.join();
        }
    }

    private String next() throws InterruptedException {
        return rounds.poll(2, TimeUnit.MINUTES);
    }
}
