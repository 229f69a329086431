package dev.mechsheet.mechanics;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Builds a rigidly jointed frame from runs of members. Points that are equal become one node. */
public final class FrameBuilder {
    private static final double POISSON_OF_STEEL = 0.3;

    private final List<Vector3> nodes = new ArrayList<>();
    private final List<FrameModel.Member> members = new ArrayList<>();
    private final Map<Integer, Set<Integer>> held = new HashMap<>();

    public int node(Vector3 point) {
        if (!nodes.contains(point)) {
            nodes.add(point);
        }
        return nodes.indexOf(point);
    }

    /** A member from each point to the next. */
    public FrameBuilder run(FrameModel.Bar bar, List<Vector3> points) {
        for (int i = 1; i < points.size(); i++) {
            members.add(new FrameModel.Member(node(points.get(i - 1)), node(points.get(i)), bar));
        }
        return this;
    }

    public FrameBuilder hold(Vector3 point, Set<Integer> freedoms) {
        held.put(node(point), freedoms);
        return this;
    }

    public FrameModel inSteel(double elasticModulus) {
        return new FrameModel(
                List.copyOf(nodes), List.copyOf(members), Map.copyOf(held), elasticModulus, POISSON_OF_STEEL);
    }
}
