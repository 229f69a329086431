package dev.mechsheet.input;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** Reads the {@code document} part of a file. */
final class FrontMatterReader {
    private static final String LOGO = "logo";
    private static final int LARGEST_LOGO_BYTES = 5 << 20;
    private static final long LARGEST_LOGO_PIXELS = 25_000_000;

    private final Path file;
    private final Diagnostics diagnostics;

    FrontMatterReader(Path file, Diagnostics diagnostics) {
        this.file = file;
        this.diagnostics = diagnostics;
    }

    FrontMatter read(Item item) {
        List<String> keys =
                Stream.concat(FrontMatter.TEXT_KEYS.stream(), Stream.of(LOGO)).toList();
        Map<String, String> texts = new HashMap<>();
        FrontMatter.Logo logo = null;
        for (Map.Entry<String, Item.Field> entry : new KeyReader(keys, "key of document", diagnostics)
                .read(item)
                .found()
                .entrySet()) {
            Item.Field field = entry.getValue();
            if (!(field.value() instanceof Item.Scalar scalar)) {
                diagnostics.error(
                        field.place(),
                        entry.getKey() + " needs a text, found " + field.value().description(),
                        "put quotes round the text");
            } else if (!entry.getKey().equals(LOGO)) {
                texts.put(entry.getKey(), scalar.text());
            } else if (!scalar.text().isEmpty()) {
                logo = logo(field.place(), scalar.text()).orElse(null);
            }
        }
        return new FrontMatter(Map.copyOf(texts), logo);
    }

    private Optional<FrontMatter.Logo> logo(Place place, String name) {
        try {
            Path path = file.resolveSibling(name);
            if (!Files.isRegularFile(path)) {
                diagnostics.error(
                        place, "there is no file " + path, "give the logo's path from the folder of this file");
                return Optional.empty();
            }
            if (Files.size(path) <= LARGEST_LOGO_BYTES) {
                return Optional.of(decode(Files.readAllBytes(path)));
            }
            diagnostics.error(place, "the logo is larger than 5 MB", "save it at a lower resolution");
        } catch (IOException | IllegalArgumentException unreadable) {
            diagnostics.error(
                    place,
                    "the logo " + Diagnostics.quoted(name) + " is not a picture that can be used",
                    "save it as an RGB or grey PNG or JPEG of at most 25 megapixels");
        }
        return Optional.empty();
    }

    /** Decodes the whole picture, so that a broken one is an input error and not a gap on the title page. */
    private static FrontMatter.Logo decode(byte[] bytes) throws IOException {
        try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))) {
            Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
            if (readers.hasNext()) {
                ImageReader reader = readers.next();
                reader.setInput(in);
                String format = reader.getFormatName().toLowerCase(Locale.ROOT);
                if (Set.of("png", "jpeg").contains(format)
                        && (long) reader.getWidth(0) * reader.getHeight(0) <= LARGEST_LOGO_PIXELS
                        && reader.read(0).getColorModel().getNumColorComponents() <= 3) {
                    String data = "data:image/" + format + ";base64,"
                            + Base64.getEncoder().encodeToString(bytes);
                    return new FrontMatter.Logo(data, (double) reader.getWidth(0) / reader.getHeight(0));
                }
            }
            throw new IOException("not a PNG or JPEG");
        }
    }
}
