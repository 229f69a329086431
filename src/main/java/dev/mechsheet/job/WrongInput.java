package dev.mechsheet.job;

import dev.mechsheet.input.Diagnostics;

/** The input is wrong, and nothing was written. The message holds every error, with its place and its mend. */
public final class WrongInput extends Exception {
    private static final long serialVersionUID = 1;

    WrongInput(String message) {
        super(message, null, false, false);
    }

    /** Throws the errors found so far, if there are any. */
    static void check(Diagnostics diagnostics) throws WrongInput {
        if (diagnostics.hasErrors()) {
            throw of(diagnostics);
        }
    }

    static WrongInput of(Diagnostics diagnostics) {
        return new WrongInput(String.join("\n", diagnostics.errors()));
    }
}
