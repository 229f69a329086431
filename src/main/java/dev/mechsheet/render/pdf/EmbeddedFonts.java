package dev.mechsheet.render.pdf;

import dev.mechsheet.render.maths.TexSymbols;
import dev.mechsheet.render.vector.Face;
import dev.mechsheet.render.vector.Fonts;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.HexFormat;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;

/** Mends the embedded fonts: stable names, nothing that PDF/A refuses, and symbols that copy out as what they show. */
final class EmbeddedFonts {
    private static final int PREFIX_LENGTH = "ABCDEF+".length();
    private static final int SLOTS = 256;

    private static final Map<Face, String> TO_UNICODE = new ConcurrentHashMap<>();

    private EmbeddedFonts() {}

    static void finish(PDDocument document) throws IOException {
        Set<COSDictionary> done = Collections.newSetFromMap(new IdentityHashMap<>());
        for (PDPage page : document.getPages()) {
            COSDictionary fonts = page.getResources().getCOSObject().getCOSDictionary(COSName.FONT);
            for (COSName key : fonts == null ? Set.<COSName>of() : fonts.keySet()) {
                COSDictionary font = Objects.requireNonNull(fonts).getCOSDictionary(key);
                if (done.add(font)) {
                    finish(document, font, done.size());
                }
            }
        }
    }

    private static void finish(PDDocument document, COSDictionary font, int number) throws IOException {
        // The library draws a subset's prefix at random.
        String name = "MECHS" + (char) ('A' + number) + "+"
                + font.getNameAsString(COSName.BASE_FONT).substring(PREFIX_LENGTH);
        COSArray descendants = font.getCOSArray(COSName.DESCENDANT_FONTS);
        COSDictionary descendant = (COSDictionary) descendants.getObject(0);
        COSDictionary descriptor = descendant.getCOSDictionary(COSName.FONT_DESC);
        font.setName(COSName.BASE_FONT, name);
        descendant.setName(COSName.BASE_FONT, name);
        descriptor.setName(COSName.FONT_NAME, name);
        descriptor.removeItem(COSName.CID_SET);
        Optional<Face> mathematical = Face.named(name);
        if (mathematical.isPresent()) {
            COSStream map = document.getDocument().createCOSStream();
            try (OutputStream out = map.createOutputStream(COSName.FLATE_DECODE)) {
                out.write(TO_UNICODE
                        .computeIfAbsent(mathematical.get(), EmbeddedFonts::toUnicode)
                        .getBytes(StandardCharsets.US_ASCII));
            }
            font.setItem(COSName.TO_UNICODE, map);
        }
    }

    /** TeX fonts keep their glyphs in slots of their own, so σ would otherwise copy as ¾. */
    private static String toUnicode(Face face) {
        Map<Character, String> meanings = TexSymbols.meanings(face);
        CmapLookup glyphs = Fonts.read(face, font -> font.getUnicodeCmapLookup());
        Map<Integer, String> texts = new TreeMap<>();
        meanings.forEach((slot, meaning) -> texts.put(glyphs.getGlyphId(slot), meaning));
        for (char slot = '!'; slot < SLOTS; slot++) {
            if (Character.isLetterOrDigit(slot) && slot <= 'z') {
                texts.putIfAbsent(glyphs.getGlyphId(slot), String.valueOf(slot));
            }
        }
        texts.remove(0);
        HexFormat hex = HexFormat.of().withUpperCase();
        return texts.entrySet().stream()
                .map(glyph -> "1 beginbfchar <" + hex.toHexDigits(glyph.getKey().shortValue()) + "> <"
                        + hex.formatHex(glyph.getValue().getBytes(StandardCharsets.UTF_16BE)) + "> endbfchar\n")
                .collect(
                        Collectors.joining("", """
                        /CIDInit /ProcSet findresource begin 12 dict begin begincmap
                        /CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def
                        /CMapName /Adobe-Identity-UCS def /CMapType 2 def
                        1 begincodespacerange <0000> <FFFF> endcodespacerange
                        """, "endcmap CMapName currentdict /CMap defineresource pop end end\n"));
    }
}
