package dev.mechsheet.cli;

import dev.mechsheet.input.Language;
import dev.mechsheet.machines.Calculators;
import dev.mechsheet.render.Format;
import java.util.Iterator;
import java.util.stream.Stream;

/** The words that shell completion offers. */
final class Candidates {
    private Candidates() {}

    static final class OfCalculators implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Calculators.names().iterator();
        }
    }

    static final class OfFormats implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Stream.of(Format.values()).map(Format::extension).iterator();
        }
    }

    static final class OfLanguages implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Stream.of(Language.values()).map(Language::code).iterator();
        }
    }
}
