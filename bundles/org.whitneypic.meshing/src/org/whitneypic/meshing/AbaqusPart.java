package org.whitneypic.meshing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.whitneypic.io.Place;
import org.whitneypic.mesh.Vec3;

/** What an Abaqus file defines in one part, in one instance, or outside them all. */
final class AbaqusPart {
    /** A node in the part's coordinates. */
    record Node(long number, Vec3 position, Place place) {}

    /** Elements from first to last by a step. Numbers that no element has are passed over. */
    record Numbers(String instance, long first, long last, long step) implements Member {}

    /** A set or an element, perhaps as INSTANCE.NAME. */
    record Name(String instance, String name) implements Member {}

    /** What a data line can name. The instance is blank unless the keyword line gives one. */
    sealed interface Member {}

    /** Elements, with the label of a face of each if they are in a surface. */
    record Entry(Member member, String face, Place place) {}

    /** A set or a surface. One that Abaqus made for its own use is hidden. */
    record Listing(String name, boolean hidden, List<Entry> entries) {}

    final List<Node> nodes = new ArrayList<>();
    final NavigableMap<Long, Element> elements = new TreeMap<>();
    final Map<String, Listing> sets = new LinkedHashMap<>();
    final Map<String, Listing> surfaces = new LinkedHashMap<>();

    /** The entries of a set or a surface, which are added to if it is named again. */
    static List<Entry> entries(Map<String, Listing> listings, String name, boolean hidden) {
        return listings.computeIfAbsent(AbaqusKeyword.key(name), _ -> new Listing(name, hidden, new ArrayList<>()))
                .entries();
    }

    /** How many things a copy has to hold. */
    long size() {
        return nodes.size()
                + elements.size()
                + Stream.concat(sets.values().stream(), surfaces.values().stream())
                        .mapToLong(listing -> 1L + listing.entries().size())
                        .sum();
    }

    /** A part with the same content, to which an instance may add. */
    AbaqusPart copy() {
        var copy = new AbaqusPart();
        copy.nodes.addAll(nodes);
        copy.elements.putAll(elements);
        sets.values()
                .forEach(set -> entries(copy.sets, set.name(), set.hidden()).addAll(set.entries()));
        surfaces.values()
                .forEach(surface ->
                        entries(copy.surfaces, surface.name(), surface.hidden()).addAll(surface.entries()));
        return copy;
    }
}
