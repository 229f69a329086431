package dev.mechsheet.render;

import dev.mechsheet.render.html.HtmlWriter;
import dev.mechsheet.render.html.Templates;
import dev.mechsheet.render.html.Typesetting;
import dev.mechsheet.render.pdf.PdfWriter;
import dev.mechsheet.report.DrawingSet;
import dev.mechsheet.report.Report;
import dev.mechsheet.sheet.Entry;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A report's files, in memory; {@code sheets} are the drawings as DXF, by their numbers. */
public record Rendering(Map<Format, byte[]> files, Map<String, byte[]> sheets, List<String> warnings) {
    /** JLaTeXMath and the parsed fonts give wrong output when two threads use them at once. */
    private static final Object TYPESETTING = new Object();

    /** Renders a report, with the user's templates over the bundled ones if a folder is given. */
    public static Rendering of(Report report, Set<Format> formats, @Nullable Path templateFolder) {
        Map<Format, byte[]> files = new EnumMap<>(Format.class);
        Map<String, byte[]> sheets = new LinkedHashMap<>();
        List<String> warnings = new ArrayList<>();
        if (formats.contains(Format.CSV)) {
            files.put(Format.CSV, CsvWriter.write(report));
            if (report.calculation().all(Entry.Part.class).isEmpty()) {
                warnings.add("there is no bill of materials, so the CSV file holds only its head");
            }
        }
        if (formats.contains(Format.DXF)) {
            report.drawings()
                    .forEach(drawing ->
                            sheets.put(DrawingSet.number(sheets.size()), DxfWriter.write(drawing, report.wording())));
            if (sheets.isEmpty()) {
                warnings.add("there is no drawing, so no DXF file is written");
            }
        }
        if (formats.contains(Format.JSON)) {
            files.put(Format.JSON, JsonWriter.write(report));
        }
        if (formats.contains(Format.PDF) || formats.contains(Format.HTML)) {
            synchronized (TYPESETTING) {
                Typesetting typesetting = new Typesetting(report.wording());
                Templates templates = Templates.of(templateFolder);
                if (formats.contains(Format.PDF)) {
                    files.put(Format.PDF, PdfWriter.write(report, typesetting, templates));
                }
                if (formats.contains(Format.HTML)) {
                    files.put(Format.HTML, HtmlWriter.write(report, typesetting, templates));
                }
                warnings.addAll(typesetting.warnings());
            }
        }
        return new Rendering(files, sheets, warnings);
    }
}
