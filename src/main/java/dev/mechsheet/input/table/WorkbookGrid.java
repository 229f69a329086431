package dev.mechsheet.input.table;

import dev.mechsheet.input.Diagnostics;
import dev.mechsheet.input.NumberReader;
import dev.mechsheet.input.Place;
import dev.mechsheet.input.TextFile;
import dev.mechsheet.units.Digits;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** Reads a worksheet of an .xlsx workbook. A formula gives the value that was saved with it. */
final class WorkbookGrid {
    private static final int LARGEST_UNPACKED = 30 << 20;

    private WorkbookGrid() {}

    static boolean isOne(byte[] bytes) {
        return bytes.length > 4 && bytes[0] == 'P' && bytes[1] == 'K' && bytes[2] == 3;
    }

    /** The first visible sheet that names a known column, or nothing after an error. */
    static Optional<Grid> read(String name, byte[] bytes, Predicate<String> isHeading, Diagnostics diagnostics) {
        try {
            if (isTooLargeUnpacked(bytes)) {
                diagnostics.error(
                        Place.of(name),
                        "the workbook unpacks to more than 30 MB",
                        "copy the table into a workbook of its own");
                return Optional.empty();
            }
            try (ReadableWorkbook workbook = new ReadableWorkbook(new ByteArrayInputStream(bytes))) {
                for (Sheet sheet : workbook.getSheets()
                        .filter(each -> each.getVisibility() == SheetVisibility.VISIBLE)
                        .toList()) {
                    List<Grid.Row> rows;
                    try (Stream<Row> all = sheet.openStream()) {
                        rows = all.map(row -> row(name, row))
                                .filter(Grid.Row::isFilled)
                                .limit(Grid.MOST_ROWS + 2L)
                                .toList();
                    }
                    if (rows.size() > Grid.MOST_ROWS + 1) {
                        diagnostics.error(Place.of(name), Grid.tooLarge(), "split it");
                        return Optional.empty();
                    } else if (rows.stream()
                            .anyMatch(row -> row.cells().stream().anyMatch(isHeading))) {
                        return Optional.of(new Grid(rows, false, false));
                    }
                }
                return Optional.of(new Grid(List.of(), false, false));
            }
        } catch (IOException | RuntimeException unreadable) {
            // The library has no one exception for a damaged file.
            diagnostics.error(
                    Place.of(name), "this is no .xlsx workbook that can be read", "save the table as .xlsx or as CSV");
            return Optional.empty();
        }
    }

    private static Grid.Row row(String name, Row row) {
        List<String> cells = IntStream.range(0, Math.min(row.getCellCount(), Grid.MOST_COLUMNS))
                .mapToObj(i -> row.getOptionalCell(i).map(WorkbookGrid::text).orElse(""))
                .toList();
        return new Grid.Row(new Place(name, row.getRowNum(), String.join(" | ", cells)), cells);
    }

    private static String text(Cell cell) {
        return cell.getValue() instanceof BigDecimal number
                ? NumberReader.unmistakable(Digits.exact(number.doubleValue()), '.')
                : TextFile.plain(Objects.toString(cell.getValue(), Objects.toString(cell.getRawValue(), "")))
                        .strip();
    }

    private static boolean isTooLargeUnpacked(byte[] bytes) throws IOException {
        int size = 0;
        // The sizes that a zip file states need not be true.
        try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                try (InputStream in = zip.getInputStream(entry)) {
                    size += in.readNBytes(Math.max(0, LARGEST_UNPACKED + 1 - size)).length;
                }
            }
        }
        return size > LARGEST_UNPACKED;
    }
}
