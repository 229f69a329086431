package dev.mechsheet.input;

import dev.mechsheet.sheet.Amount;
import dev.mechsheet.sheet.Domain;
import dev.mechsheet.sheet.Setting;
import dev.mechsheet.units.Dimension;
import dev.mechsheet.units.Kind;
import dev.mechsheet.units.Quantity;
import dev.mechsheet.units.Unit;
import dev.mechsheet.units.UnitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.stream.Stream;

/** Reads the value of an input or a pin, and holds it against its domain. */
final class SettingReader {
    private static final int MOST_NAMES_LISTED = 24;

    private final NumberReader numbers;
    private final Diagnostics diagnostics;

    SettingReader(Language language, Diagnostics diagnostics) {
        this.numbers = new NumberReader(language, diagnostics);
        this.diagnostics = diagnostics;
    }

    /** The setting, or nothing after an error. */
    Optional<Setting> read(String key, Item.Field field, Domain domain) {
        if (!(field.value() instanceof Item.Scalar scalar) || scalar.text().isEmpty()) {
            return refuse(
                    field,
                    key + " needs " + describe(domain) + ", found "
                            + field.value().description(),
                    "write one value after the colon, or remove this line");
        }
        return domain instanceof Domain.Range range
                ? measure(key, field, scalar.text(), range)
                : name(key, field, scalar.text(), (Domain.Options) domain);
    }

    private Optional<Setting> measure(String key, Item.Field field, String text, Domain.Range range) {
        Matcher parts = NumberReader.NUMBER_AND_REST.matcher(text);
        if (!parts.matches()) {
            return refuse(
                    field,
                    key + " needs " + describe(range) + ", found " + Diagnostics.quoted(text),
                    "write a number" + (range.unit().isNone() ? "" : " and its unit, such as " + range.unit()));
        }
        String typedUnit = parts.group(2);
        OptionalDouble number = numbers.read(parts.group(1), field.place(), digits -> line(field, digits, typedUnit));
        if (number.isEmpty()) {
            return Optional.empty();
        }
        Optional<Unit> unit =
                Unit.parse(typedUnit.replaceAll("\\s*([*/·^])\\s*", "$1").replace(' ', '*'));
        Optional<Quantity> quantity = unit.flatMap(given -> Kind.convert(number.getAsDouble(), given, range.unit()));
        if (quantity.isEmpty()) {
            String found = typedUnit.isEmpty()
                    ? "it has no unit"
                    : unit.map(given -> typedUnit + " measures " + Kind.describe(given))
                            .orElse(Diagnostics.quoted(typedUnit) + " is no known unit");
            return refuse(
                    field,
                    key + " needs " + Kind.describe(range.unit()) + ", but " + found,
                    "write \""
                            + line(
                                    field,
                                    parts.group(1),
                                    unitFor(number.getAsDouble(), range).toString()) + "\""
                            + (range.unit().isNone() ? "" : ", or use another unit of that kind"));
        }
        Amount amount = new Amount(
                quantity.get(), unit.get().dimension().equals(range.unit().dimension()) ? unit.get() : range.unit());
        if (!Double.isFinite(amount.number())
                || !range.contains(amount.quantity())
                || (range.whole() && amount.quantity().magnitude() % 1 != 0)) {
            return refuse(
                    field,
                    key + " is " + Diagnostics.quoted(text) + ", which is out of range",
                    "give " + describe(range));
        }
        return Optional.of(new Setting.Measure(amount));
    }

    /** The unit that a bare number was likely meant in: 14000 is no load in kN, but is one in N. */
    private static Unit unitFor(double number, Domain.Range range) {
        Dimension dimension = range.unit().dimension();
        return Stream.of(range.unit(), UnitSet.NEWTON_MILLIMETRE.unitOf(dimension), UnitSet.SI.unitOf(dimension))
                .filter(unit -> range.contains(Quantity.of(number, unit)))
                .findFirst()
                .orElse(range.unit());
    }

    private Optional<Setting> name(String key, Item.Field field, String text, Domain.Options options) {
        Map<String, String> spellings = new HashMap<>();
        options.aliases().forEach((alias, name) -> spellings.put(Spelling.loose(alias), name));
        options.names().forEach(name -> spellings.put(Spelling.loose(name), name));
        String name = spellings.get(Spelling.loose(text));
        if (name == null) {
            return refuse(
                    field,
                    key + " cannot be " + Diagnostics.quoted(text) + "; it needs " + describe(options),
                    "the nearest is \""
                            + line(
                                    field,
                                    Spelling.nearest(text, options.names()).orElseThrow(),
                                    "") + "\"");
        }
        return Optional.of(new Setting.Name(name));
    }

    private static String describe(Domain domain) {
        if (domain instanceof Domain.Options options && options.names().size() > MOST_NAMES_LISTED) {
            return "one of the " + options.names().size() + " that \"mechsheet describe\" lists";
        }
        return domain.description();
    }

    private static String line(Item.Field field, String value, String unit) {
        return (field.key() + (field.place().line() == 0 ? "=" : ": ") + value + " " + unit).strip();
    }

    private Optional<Setting> refuse(Item.Field field, String problem, String mend) {
        diagnostics.error(field.place(), problem, mend);
        return Optional.empty();
    }
}
