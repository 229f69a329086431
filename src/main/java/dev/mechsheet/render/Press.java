package dev.mechsheet.render;

import dev.mechsheet.formula.Maths;
import dev.mechsheet.render.html.HtmlWriter;
import dev.mechsheet.render.html.Templates;
import dev.mechsheet.render.html.Typesetting;
import dev.mechsheet.render.maths.MathsSetter;
import dev.mechsheet.render.pdf.PdfWriter;
import dev.mechsheet.render.tex.TexWriter;
import dev.mechsheet.render.vector.Repertoire;
import dev.mechsheet.report.Report;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.jspecify.annotations.Nullable;

/** Makes the files that need typesetting. A build without them never loads this class, or the libraries behind it. */
final class Press {
    private Press() {}

    /** Adds the files and gives the warnings. */
    static List<String> print(
            Report report, Set<Format> formats, @Nullable Path templateFolder, Map<String, byte[]> files) {
        Typesetting typesetting = new Typesetting(report.wording());
        Templates templates = Templates.of(templateFolder);
        PdfWriter pdf = formats.contains(Format.PDF) ? new PdfWriter(report, typesetting, templates) : null;
        // Laying out the pages needs no more typesetting, so the other formats are made meanwhile.
        CompletableFuture<Map<String, byte[]>> others = CompletableFuture.supplyAsync(
                () -> others(report, formats, typesetting, templates),
                pdf == null ? Runnable::run : task -> new Thread(task).start());
        try {
            if (pdf != null) {
                files.put(".pdf", pdf.write());
            }
            files.putAll(others.join());
        } catch (CompletionException failure) {
            throw failure.getCause() instanceof RuntimeException cause ? cause : failure;
        }
        return typesetting.warnings();
    }

    /** Does what is needed once in a process, in the order in which a report needs it. */
    static void warmUp() {
        new MathsSetter(new Repertoire())
                .inline(Maths.row(new Maths.Letter('σ'), new Maths.Sign("="), new Maths.Upright("1")));
        Templates.of(null).warmUp();
        PdfWriter.warmUp();
    }

    private static Map<String, byte[]> others(
            Report report, Set<Format> formats, Typesetting typesetting, Templates templates) {
        Map<String, byte[]> files = new LinkedHashMap<>();
        if (formats.contains(Format.HTML)) {
            files.put(".html", HtmlWriter.write(report, typesetting, templates));
        }
        if (formats.contains(Format.TEX)) {
            TexWriter.write(report, typesetting, templates).forEach((path, bytes) -> files.put("-tex/" + path, bytes));
        }
        return files;
    }
}
