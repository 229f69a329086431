package dev.mechsheet.render;

import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;

/** Replaces files so that each is always whole: all are written beside their targets first, and then renamed. */
public final class OutputFiles {
    private static final String DRAFT = ".mechsheet-";

    /** A draft this old was left by a run that was killed. */
    private static final Duration ABANDONED = Duration.ofHours(1);

    private OutputFiles() {}

    /**
     * Replaces all of the files, or none.
     *
     * @throws IOException with a message for the user
     */
    public static void replace(Map<Path, byte[]> files) throws IOException {
        Map<Path, Path> drafts = new LinkedHashMap<>();
        Map<Path, Path> earlier = new LinkedHashMap<>();
        List<Path> replaced = new ArrayList<>();
        Path current = Path.of("");
        try {
            for (Map.Entry<Path, byte[]> file : files.entrySet()) {
                current = file.getKey();
                if (Files.isDirectory(current)) {
                    throw new FileSystemException(current.toString(), null, "a folder has this name");
                }
                Files.createDirectories(current.toAbsolutePath().getParent());
                Path draft = current.resolveSibling(DRAFT + UUID.randomUUID() + ".tmp");
                drafts.put(current, draft);
                write(draft, file.getValue());
            }
            for (Map.Entry<Path, Path> draft : drafts.entrySet()) {
                current = draft.getKey();
                if (Files.exists(current)) {
                    earlier.put(current, keep(current, Path.of(draft.getValue() + ".old")));
                }
                Files.move(draft.getValue(), current, StandardCopyOption.ATOMIC_MOVE);
                replaced.add(current);
            }
        } catch (IOException failure) {
            // A new PDF beside an old result file would be worse than neither.
            Map<Path, Path> spares = new HashMap<>(earlier);
            replaced.forEach(earlier::remove);
            for (Path target : replaced) {
                Path kept = spares.get(target);
                if (kept == null) {
                    Files.delete(target);
                } else {
                    Files.move(kept, target, StandardCopyOption.ATOMIC_MOVE);
                }
            }
            throw new IOException("cannot write " + current + ": " + reason(failure), failure);
        } finally {
            Stream.concat(drafts.values().stream(), earlier.values().stream())
                    .forEach(left -> left.toFile().delete());
        }
        files.keySet().stream()
                .map(file -> file.toAbsolutePath().getParent())
                .distinct()
                .forEach(OutputFiles::sweep);
    }

    /** Gives a file a second name, or where the file system has no links, a copy. */
    private static Path keep(Path file, Path spare) throws IOException {
        try {
            return Files.createLink(spare, file);
        } catch (IOException | UnsupportedOperationException noLinks) {
            return Files.copy(file, spare);
        }
    }

    private static void write(Path path, byte[] bytes) throws IOException {
        try (FileChannel channel = FileChannel.open(path, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
            ByteBuffer buffer = ByteBuffer.wrap(bytes);
            while (buffer.hasRemaining()) {
                channel.write(buffer);
            }
            channel.force(false);
        }
    }

    private static void sweep(Path folder) {
        File[] drafts = folder.toFile().listFiles((parent, name) -> name.startsWith(DRAFT) && name.endsWith(".tmp"));
        Stream.of(Objects.requireNonNullElse(drafts, new File[0]))
                .filter(draft -> draft.lastModified() < System.currentTimeMillis() - ABANDONED.toMillis())
                .flatMap(draft -> Stream.of(draft, new File(draft + ".old")))
                .forEach(File::delete);
    }

    private static String reason(IOException failure) {
        if (failure instanceof AccessDeniedException) {
            return "permission denied; is the folder read-only, or the file open in another program?";
        } else if (failure instanceof FileAlreadyExistsException exists) {
            return exists.getFile() + " is a file, not a folder";
        }
        return failure instanceof FileSystemException system && system.getReason() != null
                ? system.getReason()
                : String.valueOf(failure.getMessage());
    }
}
