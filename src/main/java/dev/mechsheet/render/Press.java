package dev.mechsheet.render;

import dev.mechsheet.render.html.HtmlWriter;
import dev.mechsheet.render.html.Templates;
import dev.mechsheet.render.html.Typesetting;
import dev.mechsheet.render.pdf.PdfWriter;
import dev.mechsheet.render.tex.TexWriter;
import dev.mechsheet.report.Report;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Makes the files that need typesetting. A build without them never loads this class, or the libraries behind it. */
final class Press {
    private Press() {}

    /** Adds the files and gives the warnings. It takes a lock, since JLaTeXMath and the parsed fonts are not thread-safe. */
    static synchronized List<String> print(
            Report report, Set<Format> formats, @Nullable Path templateFolder, Map<String, byte[]> files) {
        Typesetting typesetting = new Typesetting(report.wording());
        Templates templates = Templates.of(templateFolder);
        if (formats.contains(Format.PDF)) {
            files.put(".pdf", PdfWriter.write(report, typesetting, templates));
        }
        if (formats.contains(Format.HTML)) {
            files.put(".html", HtmlWriter.write(report, typesetting, templates));
        }
        if (formats.contains(Format.TEX)) {
            TexWriter.write(report, typesetting, templates).forEach((path, bytes) -> files.put("-tex/" + path, bytes));
        }
        return typesetting.warnings();
    }
}
