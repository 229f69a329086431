package dev.mechsheet.sheet;

import org.jspecify.annotations.Nullable;

/**
 * How the short names that a calculator writes become result ids, text keys and printed symbols.
 *
 * @param mark a subscript added to every new symbol
 * @param branch picks among the sentences of a step
 * @param subject says which use of an element this is
 */
record Naming(
        String idPrefix,
        String textPrefix,
        String mark,
        String branch,
        @Nullable Message subject) {
    String id(String name) {
        return idPrefix + name;
    }

    Message text(String name, Object... arguments) {
        return Message.of(textPrefix + name, arguments);
    }

    Message sentence(String name) {
        return text(name + (branch.isEmpty() ? ".text" : ".text." + branch));
    }

    Naming under(String prefix) {
        return new Naming(prefix.isEmpty() ? idPrefix : idPrefix + prefix + ".", textPrefix, mark, branch, subject);
    }

    Naming withTexts(String prefix) {
        return new Naming(idPrefix, prefix, mark, branch, subject);
    }

    Naming withMark(String newMark) {
        return new Naming(idPrefix, textPrefix, newMark, branch, subject);
    }

    Naming withBranch(String newBranch) {
        return new Naming(idPrefix, textPrefix, mark, newBranch, subject);
    }

    Naming withSubject(Message newSubject) {
        return new Naming(idPrefix, textPrefix, mark, branch, newSubject);
    }

    /** A title that can stand in a summary, far from its chapter. */
    Message standingAlone(Message title) {
        return subject == null ? title : Message.of("report:about", title, subject);
    }
}
