package dev.mechsheet.cli;

import dev.mechsheet.input.Diagnostics;
import dev.mechsheet.job.WrongInput;
import dev.mechsheet.solver.SolverFailure;
import java.io.IOException;

/** A command that reads a user's files. It turns each way of failing into a message and an exit status. */
abstract class JobCommand extends Subcommand {

    /** Does the work, and gives the exit status. */
    abstract int run(Diagnostics diagnostics) throws WrongInput, IOException;

    @Override
    public Integer call() {
        return attempt(diagnostics());
    }

    Diagnostics diagnostics() {
        return new Diagnostics(stage -> {
            err().println(stage);
            err().flush();
        });
    }

    int attempt(Diagnostics diagnostics) {
        try {
            int status = run(diagnostics);
            diagnostics.warnings().forEach(err()::println);
            return status;
        } catch (WrongInput wrong) {
            err().println(wrong.getMessage());
            err().println("Nothing was written.");
            return Main.WRONG_INPUT;
        } catch (IOException | SolverFailure trouble) {
            err().println("mechsheet: " + trouble.getMessage());
            return Main.TROUBLE;
        }
    }
}
