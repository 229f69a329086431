package dev.mechsheet.sheet;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One record of a calculation, in the order of the report. */
public sealed interface Entry
        permits Step,
                Check,
                Choice,
                Table,
                Figure,
                Entry.Heading,
                Entry.Remark,
                Entry.Fact,
                Entry.Label,
                Entry.Part,
                Entry.Place,
                Entry.Finding,
                Entry.Stop,
                Entry.Headline {

    /** A chapter at level 1, a section at level 2. */
    record Heading(int level, Message title) implements Entry {}

    record Remark(Purpose purpose, Message text) implements Entry {}

    enum Purpose {
        /** The statement of the task, which opens the report. */
        TASK,
        /** Running text. */
        PROSE,
        /** Advice set apart from the running text. */
        NOTE,
        /** Listed with the assumptions. */
        ASSUMPTION,
        /** Listed with what is not checked. */
        NOT_CHECKED,
        /** Listed with the catalogue figures that the user should confirm. */
        UNCONFIRMED
    }

    /** A value that is looked up, not calculated. It is explained under the first equation that uses it. */
    record Fact(Value value, List<Reference> sources) implements Entry {}

    /** The result of a numerical method: a root, a sweep or a search. The sentence names the method. */
    record Finding(Value value, Message sentence) implements Entry {}

    /** The point from which a part has no design, with the candidates that were tried. */
    record Stop(Message reason, List<Rejection> rejected) implements Entry {}

    /** A result that is a word: which branch was taken, why a trial failed. */
    record Label(String id, String text) implements Entry {}

    /**
     * A row of the bill of materials.
     *
     * @param size its main dimensions, or the designation and standard of a bought part
     * @param kilograms the mass of one piece, if it is known
     */
    record Part(
            int position,
            Message name,
            int quantity,
            Message size,
            String material,
            @Nullable Double kilograms) implements Entry {}

    /** Keeps a place for a figure that can only be drawn later. If it never is, the place stays empty. */
    record Place(String id) implements Entry {}

    /** Marks a value for the summary of results. */
    record Headline(Value value, Message title) implements Entry {}
}
