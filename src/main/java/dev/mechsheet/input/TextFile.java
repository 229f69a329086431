package dev.mechsheet.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Optional;

/** A user's text file, decoded, with its line ends and spaces made plain. */
public record TextFile(String name, String text) {
    private static final int LARGEST = 1 << 20;

    public static Optional<TextFile> read(Path path, Diagnostics diagnostics) {
        Place place = Place.of(path.toString());
        diagnostics.noteRead(path);
        if (Files.isDirectory(path)) {
            diagnostics.error(place, "this is a folder, not a file", "name a parameter file");
            return Optional.empty();
        }
        try (InputStream in = Files.newInputStream(path)) {
            byte[] bytes = in.readNBytes(LARGEST + 1);
            if (bytes.length <= LARGEST) {
                return decode(path.toString(), bytes, diagnostics);
            }
            diagnostics.error(place, "the file is larger than 1 MB", "name a parameter file");
        } catch (NoSuchFileException missing) {
            diagnostics.error(
                    place, "there is no such file", "check the path; \"mechsheet new\" prints a starter file");
        } catch (IOException unreadable) {
            diagnostics.error(place, "the file cannot be read", "check its permissions");
        }
        return Optional.empty();
    }

    /** Whether this is the value of a command-line option, which has no lines. */
    boolean isOption() {
        return name.startsWith("--");
    }

    public Place place(int line) {
        return new Place(name, line, text.lines().skip(line - 1L).findFirst().orElse(""));
    }

    /** The place of the character at an index. */
    Place placeOf(int index) {
        return place(1
                + (int) text.chars()
                        .limit(index)
                        .filter(character -> character == '\n')
                        .count());
    }

    private static Optional<TextFile> decode(String name, byte[] bytes, Diagnostics diagnostics) {
        int mark = bytes.length < 2 ? 0 : ByteBuffer.wrap(bytes).getChar();
        Charset charset = mark == 0xFEFF || mark == 0xFFFE ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8;
        CharBuffer characters = CharBuffer.allocate(bytes.length);
        boolean broken = charset.newDecoder()
                .decode(ByteBuffer.wrap(bytes), characters, true)
                .isError();
        String text = Normalizer.normalize(characters.flip(), Normalizer.Form.NFC)
                .replaceFirst("^\uFEFF", "")
                .replaceAll("\r\n?", "\n")
                .replaceAll("[\u00A0\u2009\u202F]", " ");
        TextFile file = new TextFile(name, text);
        if (broken) {
            diagnostics.error(file.placeOf(text.length()), "this line is not UTF-8 text", "save the file as UTF-8");
            return Optional.empty();
        }
        return Optional.of(file);
    }
}
