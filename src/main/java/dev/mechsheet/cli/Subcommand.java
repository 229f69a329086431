package dev.mechsheet.cli;

import dev.mechsheet.input.Language;
import dev.mechsheet.input.Spelling;
import dev.mechsheet.machines.Calculators;
import dev.mechsheet.sheet.Calculator;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** What the commands share: where to print, and the reading of a calculator's name. */
abstract class Subcommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec = CommandSpec.create();

    PrintWriter out() {
        return spec.commandLine().getOut();
    }

    PrintWriter err() {
        return spec.commandLine().getErr();
    }

    Calculator calculator(String name) {
        return Calculators.named(name)
                .orElseThrow(() -> wrong("There is no calculator \"" + name + "\"; the nearest is "
                        + Spelling.nearest(name, Calculators.names()).orElseThrow()
                        + ". \"mechsheet list\" shows them all."));
    }

    Language language(String code) {
        return Language.of(code).orElseThrow(() -> wrong("There is no language \"" + code + "\"; use en or hr."));
    }

    ParameterException wrong(String message) {
        return new ParameterException(spec.commandLine(), message);
    }
}
