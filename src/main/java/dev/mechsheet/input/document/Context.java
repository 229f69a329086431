package dev.mechsheet.input.document;

import dev.mechsheet.input.Diagnostics;
import dev.mechsheet.input.Folder;
import dev.mechsheet.input.Item;
import dev.mechsheet.input.Language;
import dev.mechsheet.input.SettingReader;
import dev.mechsheet.sheet.Amount;
import dev.mechsheet.sheet.Calculator;
import dev.mechsheet.sheet.CatalogueRow;
import dev.mechsheet.sheet.Domain;
import dev.mechsheet.sheet.Setting;
import dev.mechsheet.sheet.Task;
import dev.mechsheet.units.Unit;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What all parts of one document share. */
record Context(
        Calculator document,
        Folder folder,
        Language language,
        List<CatalogueRow> ownRows,
        Names names,
        FormulaReader formulas,
        Settings inputs,
        Settings pins) {

    Diagnostics diagnostics() {
        return folder.diagnostics();
    }

    Task task(Map<String, Setting> pinned) {
        return new Task(document, Map.of(), pinned);
    }

    /** What is set over a line's own value, read as any amount of the same kind. */
    Optional<Amount> amount(Item.Field field, Unit unit) {
        Domain any = Domain.Range.any(unit);
        return new SettingReader(language, diagnostics())
                .read(field.key(), field, any)
                .map(setting -> ((Setting.Measure) setting).amount());
    }
}
