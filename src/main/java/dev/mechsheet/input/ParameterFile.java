package dev.mechsheet.input;

import dev.mechsheet.sheet.Calculation;
import dev.mechsheet.sheet.Objection;
import dev.mechsheet.sheet.Task;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * A parameter file that has been read without error.
 *
 * @param inputPlaces where each input was set; the empty key holds the place for one that was not
 */
public record ParameterFile(
        Task task,
        Language language,
        FrontMatter frontMatter,
        Map<String, Place> inputPlaces,
        Map<String, Place> pinPlaces) {

    /** Reads a file; gives nothing if the diagnostics then hold an error. */
    public static Optional<ParameterFile> read(Path path, Overrides overrides, Diagnostics diagnostics) {
        return TextFile.read(path, diagnostics)
                .flatMap(text -> YamlReader.read(text, diagnostics))
                .flatMap(root -> new ParameterReader(path, root, overrides, diagnostics).read());
    }

    /** Runs the task, and reports at their lines the faults that only the calculation can find. */
    public Calculation calculate(Diagnostics diagnostics) {
        Calculation calculation = task.run();
        for (Objection objection : calculation.objections()) {
            diagnostics.error(
                    place(objection.pin() ? pinPlaces : inputPlaces, objection.key()),
                    objection.key() + ": " + objection.problem(),
                    objection.mend());
        }
        if (calculation.objections().isEmpty() && calculation.stops().isEmpty()) {
            task.inputs().keySet().stream()
                    .filter(key -> !calculation.inputsRead().contains(key))
                    .forEach(key ->
                            diagnostics.warning(place(inputPlaces, key), key + " has no effect on this design", ""));
        }
        return calculation;
    }

    private Place place(Map<String, Place> places, String key) {
        // A key that an item of a list lacks is reported at that item.
        Place place = places.getOrDefault(key, places.get(key.replaceFirst("\\.[^.]*$", "")));
        return place == null ? Objects.requireNonNull(inputPlaces.get("")) : place;
    }
}
