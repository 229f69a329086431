package dev.mechsheet.input.document;

import dev.mechsheet.formula.Symbol;
import dev.mechsheet.sheet.Calculation.Recorded;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Works through the lines of a calc block. A line with a fault is reported, and the next ones go on. */
final class CalcBlock {
    private static final int LONGEST_LINE = 2000;
    private static final Pattern PARTS = Pattern.compile("([^#]*+)(?:#(.*))?", Pattern.DOTALL);
    private static final Pattern KEYWORD =
            Pattern.compile("(check|choose|solve|plot|if|else if|else|end)(?:\\s++(?!=)(.*))?");

    private final Context context;
    private final ProseReader prose;
    private final Comparisons comparisons;
    private final List<Recorded> records = new ArrayList<>();
    private final Deque<Branch> branches = new ArrayDeque<>();

    /** An open "if": whether its present branch is taken, and whether any can still be. */
    private record Branch(Snippet start, boolean taken, boolean open, Set<Symbol> names) {}

    private CalcBlock(Context context, ProseReader prose, Comparisons comparisons) {
        this.context = context;
        this.prose = prose;
        this.comparisons = comparisons;
    }

    static List<Recorded> run(List<Snippet> lines, Context context, ProseReader prose, Comparisons comparisons) {
        CalcBlock block = new CalcBlock(context, prose, comparisons);
        for (Snippet line : lines) {
            if (context.diagnostics().isFull()) {
                break;
            }
            try {
                block.line(line);
            } catch (Fault fault) {
                fault.report(context.diagnostics());
            }
        }
        block.branches.forEach(branch -> branch.start
                .fault("this if has no end", "add a line \"end\" in the same block")
                .report(context.diagnostics()));
        return block.records;
    }

    private void line(Snippet whole) {
        if (whole.text().length() > LONGEST_LINE) {
            throw whole.fault(
                    "a line may have at most " + LONGEST_LINE + " characters", "split the formula into several");
        }
        List<Snippet> parts = new Snippet(whole.line(), whole.start(), plainCode(whole.text()))
                .match(PARTS)
                .orElseThrow();
        Snippet code = parts.get(0);
        Optional<List<Snippet>> command = code.match(KEYWORD);
        String keyword = command.map(words -> words.get(0).text()).orElse("");
        Snippet rest = command.map(words -> words.get(1)).orElse(code);
        if (keyword.matches("if|else if|else|end")) {
            branch(keyword, code, rest);
        } else if (!code.isEmpty() && isReached()) {
            Line line = line(rest, prose.description(parts.get(1)));
            switch (keyword) {
                case "check" -> comparisons.check(line);
                case "choose" -> Choosing.choose(line);
                case "solve" -> Sweeps.solve(line);
                case "plot" -> Sweeps.plot(line);
                default -> Assignment.assign(line, comparisons);
            }
        } else if (!code.isEmpty() && branches.stream().anyMatch(branch -> branch.names.contains(Symbol.NONE))) {
            // Its condition could not be worked out, so what this line would define is missing for a known reason.
            Assignment.nameOf(code).ifPresent(context.names()::excuse);
        }
    }

    /** A line with the marks that a word processor has changed put back, as far as its description. */
    private static String plainCode(String line) {
        int end = (line + "#").indexOf('#');
        return line.substring(0, end)
                        .replace('’', '\'')
                        .replace('′', '\'')
                        .replace('–', '-')
                        .replace('−', '-')
                        .replace('\t', ' ')
                        .replace(" → ", "-> ")
                + line.substring(end);
    }

    private Line line(Snippet code, Line.Description description) {
        return new Line(
                code,
                description,
                branches.stream().flatMap(branch -> branch.names.stream()).collect(Collectors.toSet()),
                context,
                records);
    }

    private boolean isReached() {
        return branches.stream().allMatch(Branch::taken);
    }

    private void branch(String keyword, Snippet code, Snippet condition) {
        if (!keyword.equals("if") && branches.isEmpty()) {
            throw code.fault("no if comes before this " + keyword, "remove this line, or add the if");
        }
        Branch before = keyword.equals("if") ? new Branch(code, false, isReached(), Set.of()) : branches.pop();
        if (keyword.endsWith("if")) {
            decide(before, condition);
        } else if (keyword.equals("else")) {
            branches.push(new Branch(before.start, before.open, false, before.names));
        }
        if (!keyword.endsWith("if") && !condition.isEmpty()) {
            throw condition.fault("nothing may follow " + keyword, "put it on a line of its own");
        }
    }

    private void decide(Branch before, Snippet condition) {
        Branch after = new Branch(before.start, false, false, before.open ? Set.of(Symbol.NONE) : before.names);
        try {
            if (before.open) {
                Set<Symbol> names = new HashSet<>(before.names);
                boolean holds = comparisons.holds(line(condition, Line.Description.NONE), condition, names);
                after = new Branch(before.start, holds, !holds, names);
            }
        } finally {
            branches.push(after);
        }
    }
}
