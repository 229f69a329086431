package dev.mechsheet.render.maths;

import dev.mechsheet.formula.Symbol;
import dev.mechsheet.render.vector.Face;
import dev.mechsheet.support.Pairs;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scilab.forge.jlatexmath.Char;
import org.scilab.forge.jlatexmath.DefaultTeXFont;
import org.scilab.forge.jlatexmath.Extension;
import org.scilab.forge.jlatexmath.TeXConstants;

/** The characters that are set from JLaTeXMath's fonts, and the slots of those fonts that stand for them. */
public final class TexSymbols {
    private static final Map<Integer, String> NAMES = names();

    private TexSymbols() {}

    /** TeX's name for a character, if it is set as a symbol. */
    public static Optional<String> name(int character) {
        return Optional.ofNullable(NAMES.get(character));
    }

    /** What each slot of a face means, where it is not the slot's own character. Larger sizes mean the same. */
    public static Map<Character, String> meanings(Face face) {
        return MathsSetter.alone(() -> slots(face));
    }

    private static Map<Character, String> slots(Face face) {
        DefaultTeXFont font = new DefaultTeXFont(1);
        Map<Character, String> meanings = new HashMap<>();
        NAMES.forEach((character, name) -> sizes(font, name).stream()
                .filter(glyph ->
                        Face.named(glyph.getFont().getFontName(Locale.ROOT)).equals(Optional.of(face)))
                .forEach(glyph -> meanings.putIfAbsent(glyph.getChar(), Character.toString(character))));
        return meanings;
    }

    private static List<Char> sizes(DefaultTeXFont font, String name) {
        Char glyph = font.getChar(name, TeXConstants.STYLE_DISPLAY);
        List<Char> sizes = new ArrayList<>(List.of(glyph));
        while (font.hasNextLarger(glyph)) {
            glyph = font.getNextLarger(glyph, TeXConstants.STYLE_DISPLAY);
            sizes.add(glyph);
        }
        if (font.isExtensionChar(glyph)) {
            Extension pieces = font.getExtension(glyph, TeXConstants.STYLE_DISPLAY);
            Stream.of(pieces.getTop(), pieces.getMiddle(), pieces.getRepeat(), pieces.getBottom())
                    .filter(Objects::nonNull)
                    .forEach(sizes::add);
        }
        return sizes;
    }

    private static Map<Integer, String> names() {
        Map<Integer, String> names = new LinkedHashMap<>();
        Pairs.of("+ plus − minus · cdot / slash = equals < lt > gt ≤ leq ≥ geq , comma ; semicolon ′ prime"
                        + " ( lbrack ) rbrack | vert ⌈ lceil ⌉ rceil ⌊ lfloor ⌋ rfloor √ sqrt φ varphi ε varepsilon"
                        + " ≈ approx ∞ infty ≡ equiv ∼ sim ∝ propto ∂ partial ∇ nabla ∈ in ⊥ perp ∥ parallel ∓ mp"
                        + " ⋅ cdot ≪ ll ≫ gg ⇒ Rightarrow ↔ leftrightarrow ⌀ oslash ∅ emptyset ∑ sum ∫ int"
                        + " ± pm × times → rightarrow [ lsqbrack ] rsqbrack { lbrace } rbrace ∏ prod")
                .forEach((sign, name) -> names.put(sign.codePointAt(0), name));
        IntStream.rangeClosed('Α', 'ω')
                .forEach(letter -> Symbol.greekName(letter).ifPresent(name -> names.putIfAbsent(letter, name)));
        return names;
    }
}
