package dev.mechsheet.machines.lift;

import dev.mechsheet.elements.Section;
import dev.mechsheet.mechanics.FrameBuilder;
import dev.mechsheet.mechanics.FrameModel;
import dev.mechsheet.mechanics.FrameSolver;
import dev.mechsheet.mechanics.Vector3;
import dev.mechsheet.sheet.Amount;
import dev.mechsheet.sheet.Sheet;
import java.util.List;

/** The arms and the post as finite-element models, which confirm the hand formulas by another method. */
final class Cantilevers {
    private Cantilevers() {}

    /** How far the pad of an arm sinks under the force F_a. */
    static Amount arm(Sheet arm) {
        List<Section> sections = List.of(
                Section.rectangle(arm.scratch(), arm.value("S_1"), arm.value("S_1")),
                Section.hollow(arm.scratch(), arm.value("S_2"), arm.value("S_2"), arm.value("t")),
                Section.hollow(arm.scratch(), arm.value("S"), arm.value("S"), arm.value("t")));
        List<String> ends = List.of("x_1", "x_2", "L");
        FrameBuilder frame = new FrameBuilder();
        Vector3 from = Vector3.ZERO;
        for (int i = 0; i < ends.size(); i++) {
            Vector3 to = new Vector3(arm.value(ends.get(i)).magnitude(), 0, 0);
            // A stage that barely shows would be so stiff that the rest seemed a mechanism.
            if (to.x() - from.x() > 1e-3 * arm.value("L").magnitude()) {
                frame.run(sections.get(i).bar(), List.of(from, to));
                from = to;
            }
        }
        frame.hold(from, FrameModel.CLAMPED);
        return Amount.of(
                -moved(
                                arm,
                                frame,
                                new FrameModel.AtNode(
                                        0, new Vector3(0, 0, -arm.value("F_a").magnitude()), Vector3.ZERO))
                        .z(),
                "mm");
    }

    /** How far the post leans at the top of the lift under the carriage's couple. */
    static Amount post(Sheet post) {
        Section section = Section.hollow(post.scratch(), post.value("S_p"), post.value("S_p"), post.value("t_p"));
        FrameBuilder frame = new FrameBuilder()
                .run(
                        section.bar(),
                        List.of(Vector3.ZERO, new Vector3(0, 0, post.value("H").magnitude())))
                .hold(Vector3.ZERO, FrameModel.CLAMPED);
        return Amount.of(
                moved(
                                post,
                                frame,
                                new FrameModel.AtNode(
                                        1,
                                        Vector3.ZERO,
                                        new Vector3(0, post.value("M_r").magnitude(), 0)))
                        .x(),
                "mm");
    }

    private static Vector3 moved(Sheet sheet, FrameBuilder frame, FrameModel.AtNode load) {
        return new FrameSolver(frame.inSteel(sheet.value("E").magnitude()))
                .solve(List.of(load))
                .nodes()
                .get(load.node())
                .displacement();
    }
}
