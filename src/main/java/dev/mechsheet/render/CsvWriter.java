package dev.mechsheet.render;

import dev.mechsheet.input.Language;
import dev.mechsheet.report.PartsList;
import dev.mechsheet.report.Report;
import dev.mechsheet.report.Wording;
import dev.mechsheet.sheet.Entry;
import dev.mechsheet.units.Digits;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;

/** Writes the bill of materials as a spreadsheet in the report's language expects it. */
final class CsvWriter {
    /** Without this mark, Excel takes the file for a local code page. */
    private static final String BYTE_ORDER_MARK = "\uFEFF";

    private static final Pattern FORMULA = Pattern.compile("[\\s\u00A0]*[-=+@]");

    private final boolean decimalComma;
    private final StringBuilder text = new StringBuilder(BYTE_ORDER_MARK);

    private CsvWriter(boolean decimalComma) {
        this.decimalComma = decimalComma;
    }

    static byte[] write(Report report) {
        Wording wording = report.wording();
        PartsList list = new PartsList(report.calculation());
        CsvWriter csv = new CsvWriter(report.language() != Language.ENGLISH);
        csv.row(Stream.of("position", "name", "count", "drawing", "size", "material", "mass", "total_mass")
                .map(key -> wording.word("head." + key).plainText())
                .toArray(String[]::new));
        for (Entry.Part part : list.parts()) {
            Double kilograms = part.kilograms();
            csv.row(
                    String.valueOf(part.position()),
                    wording.title(part.name()).plainText(),
                    String.valueOf(part.quantity()),
                    list.drawing(part),
                    wording.text(part.size()).plainText(),
                    part.material(),
                    csv.mass(kilograms),
                    kilograms == null ? "" : csv.mass(kilograms * part.quantity()));
        }
        if (list.totalMass() > 0) {
            csv.row("", wording.text(list.totalTitle()).plainText(), "", "", "", "", "", csv.mass(list.totalMass()));
        }
        return csv.text.toString().getBytes(StandardCharsets.UTF_8);
    }

    private void row(String... cells) {
        CSVFormat format =
                CSVFormat.EXCEL.builder().setDelimiter(decimalComma ? ';' : ',').get();
        text.append(format.format(Arrays.stream(cells)
                        .map(cell -> FORMULA.matcher(cell).lookingAt() ? "'" + cell : cell)
                        .toArray()))
                .append("\r\n");
    }

    private String mass(@Nullable Double kilograms) {
        return kilograms == null
                ? ""
                : new BigDecimal(Digits.usual(kilograms)).toPlainString().replace('.', decimalComma ? ',' : '.');
    }
}
