package dev.mechsheet.mechanics.solid;

import dev.mechsheet.mechanics.Vector3;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Second-order tetrahedra, and the triangles of their surface. Nodes are counted from 0. */
public record Mesh(List<Vector3> nodes, List<Tetrahedron> elements, List<Facet> surface, List<Patch> patches) {

    /** A mesh from a mesher's triangles, of which those inside are dropped and the rest turned outwards. */
    public static Mesh of(List<Vector3> nodes, List<Tetrahedron> elements, List<Facet> triangles) {
        Map<Set<Integer>, List<Integer>> behind = new HashMap<>();
        triangles.forEach(triangle -> behind.put(Set.copyOf(triangle.nodes().subList(0, 3)), new ArrayList<>()));
        for (Tetrahedron element : elements) {
            List<Integer> corners = element.nodes();
            for (int i = 0; i < 4; i++) {
                List<Integer> apexes = behind.get(
                        Set.of(corners.get((i + 1) % 4), corners.get((i + 2) % 4), corners.get((i + 3) % 4)));
                if (apexes != null) {
                    apexes.add(corners.get(i));
                }
            }
        }
        List<Facet> surface = new ArrayList<>();
        for (Facet triangle : triangles) {
            List<Integer> apexes =
                    behind.getOrDefault(Set.copyOf(triangle.nodes().subList(0, 3)), List.of());
            if (apexes.size() == 1) {
                Vector3 first = triangle.point(nodes, 0);
                Vector3 normal = triangle.point(nodes, 1)
                        .minus(first)
                        .cross(triangle.point(nodes, 2).minus(first));
                surface.add(normal.dot(nodes.get(apexes.get(0)).minus(first)) < 0 ? triangle : triangle.reversed());
            }
        }
        return new Mesh(nodes, elements, surface, patches(nodes, surface));
    }

    public double volume() {
        return elements.stream().mapToDouble(element -> element.volume(nodes)).sum();
    }

    public double area() {
        return surface.stream().mapToDouble(facet -> facet.area(nodes).length()).sum();
    }

    public DoubleSummaryStatistics quality() {
        return elements.stream().mapToDouble(element -> element.quality(nodes)).summaryStatistics();
    }

    public boolean isInverted() {
        return elements.stream().anyMatch(element -> element.isInverted(nodes));
    }

    public DoubleSummaryStatistics extent(int axis) {
        return nodes.stream().mapToDouble(node -> node.get(axis)).summaryStatistics();
    }

    private static List<Patch> patches(List<Vector3> nodes, List<Facet> surface) {
        Map<Integer, Set<Integer>> faces = new TreeMap<>();
        surface.forEach(facet -> faces.computeIfAbsent(facet.face(), face -> new LinkedHashSet<>())
                .addAll(facet.nodes()));
        return faces.entrySet().stream()
                .map(face -> new Patch(
                        face.getKey(), face.getValue().stream().map(nodes::get).toList()))
                .toList();
    }

    /** The triangles of the faces that are picked. */
    public List<Facet> on(Predicate<Patch> picked) {
        Set<Integer> faces = patches.stream().filter(picked).map(Patch::face).collect(Collectors.toSet());
        return surface.stream().filter(facet -> faces.contains(facet.face())).toList();
    }

    /** How many pieces it falls into. Those that touch only along an edge are apart, since they could swing. */
    public int pieces() {
        int[] leaders = IntStream.range(0, elements.size()).toArray();
        Map<Set<Integer>, Integer> owners = new HashMap<>();
        for (int index = 0; index < elements.size(); index++) {
            List<Integer> corners = elements.get(index).nodes();
            for (int i = 0; i < 4; i++) {
                Integer neighbour =
                        owners.put(Set.of(corners.get(i), corners.get((i + 1) % 4), corners.get((i + 2) % 4)), index);
                if (neighbour != null) {
                    leaders[leader(leaders, neighbour)] = leader(leaders, index);
                }
            }
        }
        return (int)
                IntStream.range(0, leaders.length).filter(i -> leaders[i] == i).count();
    }

    private static int leader(int[] leaders, int member) {
        int at = member;
        while (leaders[at] != at) {
            leaders[at] = leaders[leaders[at]];
            at = leaders[at];
        }
        return at;
    }
}
