package dev.mechsheet.mechanics;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A frame under one case of loads.
 *
 * @param imbalance how far loads and reactions are from equilibrium, as a share of the loads
 */
public record FrameSolution(List<Node> nodes, List<List<Station>> members, double imbalance) {
    public record Node(Vector3 displacement, Vector3 rotation, Vector3 reaction, Vector3 reactionMoment) {}

    /** A place on a member. Force and moment are in the member's axes, with tension positive; the stress is von Mises's. */
    public record Station(Vector3 position, Vector3 displacement, Vector3 force, Vector3 moment, double stress) {}

    /** The greatest of some measure along a member. */
    public double greatest(int member, ToDoubleFunction<Station> measure) {
        return members.get(member).stream().mapToDouble(measure).max().orElseThrow();
    }

    /** The member in which a measure is greatest. */
    public int worst(ToDoubleFunction<Station> measure) {
        return IntStream.range(0, members.size())
                .boxed()
                .max(Comparator.comparingDouble(i -> greatest(i, measure)))
                .orElseThrow();
    }

    public double greatestDisplacement() {
        return greatest(station -> station.displacement().length());
    }

    public double greatest(ToDoubleFunction<Station> measure) {
        return greatest(worst(measure), measure);
    }
}
