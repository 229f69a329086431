package dev.mechsheet.render.vector;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class FontsTest {
    @Test
    void theCharactersTakenForGrantedAreInEveryFace() {
        assertThat(Fonts.USUAL.codePoints().filter(character -> !Fonts.haveGlyph(character)))
                .isEmpty();
    }
}
