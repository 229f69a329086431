package dev.mechsheet.input;

import dev.mechsheet.sheet.Calculation;
import dev.mechsheet.sheet.Objection;
import dev.mechsheet.sheet.Task;
import java.util.Map;
import java.util.Objects;

/**
 * A task, and where the user has set each of its inputs and pins.
 *
 * @param inputPlaces the empty key holds the place for an input that is not set
 */
public record LocatedTask(Task task, Map<String, Place> inputPlaces, Map<String, Place> pinPlaces) {

    /** Runs the task, and reports at their lines the faults that only the calculation can find. */
    public Calculation calculate(Diagnostics diagnostics) {
        Calculation calculation = task.run(diagnostics.observer());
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
