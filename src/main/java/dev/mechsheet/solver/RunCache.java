package dev.mechsheet.solver;

import dev.mechsheet.support.Fingerprint;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/** The stored output of one run of a program. A cache that is broken or cannot be written only costs time. */
final class RunCache {
    private static final long LARGEST = 300L << 20;
    private static final String SUFFIX = ".run.gz";

    private final Path folder = Program.setting("cache")
            .map(Path::of)
            .orElseGet(() -> Path.of(
                    Objects.toString(System.getenv("XDG_CACHE_HOME"), System.getProperty("user.home") + "/.cache"),
                    "mechsheet"));
    private final Path file;

    RunCache(String input) {
        file = folder.resolve(Fingerprint.of(input) + SUFFIX);
    }

    Optional<String> read() {
        try (InputStream in = new GZIPInputStream(Files.newInputStream(file), 1 << 16)) {
            String output = new String(in.readAllBytes(), StandardCharsets.ISO_8859_1);
            file.toFile().setLastModified(System.currentTimeMillis());
            return Optional.of(output);
        } catch (IOException absent) {
            return Optional.empty();
        }
    }

    String keep(String output) {
        try {
            Path draft = Files.createTempFile(Files.createDirectories(folder), "draft", SUFFIX);
            try (OutputStream out = new QuickGzip(Files.newOutputStream(draft))) {
                out.write(output.getBytes(StandardCharsets.ISO_8859_1));
            }
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
            dropTheLeastUsed();
        } catch (IOException unwritable) {
            return output;
        }
        return output;
    }

    private void dropTheLeastUsed() throws IOException {
        Map<Path, Long> used = new HashMap<>();
        try (Stream<Path> files = Files.list(folder)) {
            files.filter(each -> each.toString().endsWith(SUFFIX))
                    .forEach(each -> used.put(each, -each.toFile().lastModified()));
        }
        long size = 0;
        for (Map.Entry<Path, Long> each :
                used.entrySet().stream().sorted(Map.Entry.comparingByValue()).toList()) {
            size += each.getKey().toFile().length();
            if (size > LARGEST) {
                Files.deleteIfExists(each.getKey());
            }
        }
    }

    private static final class QuickGzip extends GZIPOutputStream {
        QuickGzip(OutputStream out) throws IOException {
            super(out, 1 << 16);
            def.setLevel(Deflater.BEST_SPEED);
        }
    }
}
