package dev.mechsheet.sheet;

import dev.mechsheet.formula.Expression;
import dev.mechsheet.formula.Relation;
import dev.mechsheet.formula.Statement;
import dev.mechsheet.units.Digits;
import dev.mechsheet.units.Quantity;
import dev.mechsheet.units.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The choice of a dimension or a count: the least round value that will do, unless the user has pinned another. */
public final class Rounding {
    private static final int MOST_ENLARGEMENTS = 400;

    private final Sheet sheet;
    private final String name;
    private final Statement requirement;
    private final Reference reference;
    private final List<Bound> bounds = new ArrayList<>();
    private @Nullable Function<Sheet, Check> test;

    private record Bound(Relation relation, String formula, String what) {}

    Rounding(Sheet sheet, String name, Statement requirement, Reference reference) {
        this.sheet = sheet;
        this.name = name;
        this.requirement = requirement;
        this.reference = reference;
    }

    /** Makes it an input error to pin a value not above the formula's, because no such part can be made. */
    public Rounding above(String formula, String what) {
        bounds.add(new Bound(Relation.ABOVE, formula, what));
        return this;
    }

    /** Makes it an input error to pin a value not below the formula's. */
    public Rounding below(String formula, String what) {
        bounds.add(new Bound(Relation.BELOW, formula, what));
        return this;
    }

    /** Goes up one step at a time until a check, made on a scratch sheet with the candidate, passes. */
    public Rounding until(Function<Sheet, Check> check) {
        test = check;
        return this;
    }

    /** Rounds up to a multiple of the step, such as "5 mm", and records the choice. */
    public Value upTo(String stepText) {
        Amount step = Amount.of(stepText);
        Step need = sheet.requirement(name, requirement, step.unit(), reference);
        // A need that is just an earlier result has had its own step.
        if (!(requirement.formula() instanceof Expression.Variable)) {
            sheet.add(need);
        }
        Amount least = need.result().amount();
        Optional<Quantity> pin = possiblePin(step.unit());
        if (pin.isPresent()) {
            String rule = pin.get().below(least.quantity()) ? "report:rule.pinned_below" : "report:rule.pinned_above";
            return take(new Amount(pin.get(), step.unit()), least, Message.of(rule, least), true, List.of());
        }
        List<Choice.Rejection> rejected = new ArrayList<>();
        Amount taken = firstPassing(least.quantity().roundedUp(step.quantity()), step, rejected);
        Message rounded = Message.of(step.number() == 1 ? "report:rule.whole" : "report:rule.multiple", least, step);
        if (Relation.EQUALS.holds(least.quantity(), least.quantity().roundedUp(step.quantity()))) {
            rounded = Message.of("report:rule.as_needed", least);
        }
        return take(
                taken, least, rejected.isEmpty() ? rounded : Message.of("report:rule.enlarged", step), false, rejected);
    }

    private Optional<Quantity> possiblePin(Unit unit) {
        Optional<Quantity> pin = sheet.pin(name)
                .map(setting -> ((Setting.Measure) setting).amount().quantity());
        for (Bound bound : bounds) {
            Quantity limit = sheet.evaluate(bound.formula());
            if (pin.isPresent() && !bound.relation().holds(pin.get(), limit)) {
                String side = bound.relation() == Relation.ABOVE ? "more than " : "less than ";
                String size = unit.after(Digits.usual(limit.in(unit)));
                sheet.refusePin(
                        name,
                        new Amount(pin.get(), unit) + " cannot be made: it must be " + side + bound.what() + ", "
                                + size,
                        "adopt " + side + size + ", or remove this line");
                return Optional.empty();
            }
        }
        return pin;
    }

    private Amount firstPassing(Quantity first, Amount step, List<Choice.Rejection> rejected) {
        for (int enlargements = 0; enlargements < MOST_ENLARGEMENTS; enlargements++) {
            Amount candidate = new Amount(first.minus(step.quantity().times(-enlargements)), step.unit());
            if (test == null) {
                return candidate;
            }
            Sheet scratch = sheet.scratch();
            Value value = scratch.define(name, requirement.subject(Relation.AT_LEAST), candidate, true);
            Check check = test.apply(scratch);
            if (check.passed()) {
                return candidate;
            }
            rejected.add(new Choice.Rejection(Message.verbatim(value), check));
        }
        Choice.Rejection last = rejected.get(rejected.size() - 1);
        throw new NoDesign(Message.of("report:no_candidate", sheet.text(name), last.candidate(), last.failed()));
    }

    private Value take(Amount amount, Amount least, Message rule, boolean pinned, List<Choice.Rejection> rejected) {
        Value value = sheet.define(name, requirement.subject(Relation.AT_LEAST), amount, true);
        sheet.add(new Choice(
                value.id(),
                value.title(),
                value,
                "",
                least,
                rule,
                pinned,
                List.copyOf(rejected),
                List.of(reference),
                sheet.isBinding()));
        return value;
    }
}
