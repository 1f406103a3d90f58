package org.whitneypic.meshing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.whitneypic.io.InputException;
import org.whitneypic.io.Place;
import org.whitneypic.io.Problem;
import org.whitneypic.mesh.Vec3;

/** Gathers nodes, elements and groups in any order, and makes a mesh of them once the file has been read. */
public final class MeshDraft {
    private static final String NO_GROUP = "";

    private final Place file;
    private final MeshListing listing;
    private final List<Element> elements = new ArrayList<>();
    private final IntStream.Builder labels = IntStream.builder();
    private final Map<String, Integer> groups = new LinkedHashMap<>();
    private Place reading;

    /** Starts the mesh of a file. */
    public MeshDraft(Place file) {
        this(file, Allowance.unlimited());
    }

    MeshDraft(OpenMeshFile input) {
        this(input.place(), input.allowance());
    }

    private MeshDraft(Place file, Allowance allowance) {
        this.file = file;
        this.reading = file;
        this.listing = new MeshListing(() -> reading, allowance);
    }

    /** Adds a node under the tag that elements know it by. */
    public void addNode(long tag, Vec3 position, Place place) throws InputException {
        reading = place;
        listing.addNode(tag, position.x(), position.y(), position.z());
    }

    /** Adds a line, triangle or tetrahedron by its two, three or four corners. */
    public void addSimplex(long[] corners, List<String> itsGroups) {
        var element = new Element(Shape.simplex(corners.length - 1), corners.clone(), file);
        add(element);
        itsGroups.forEach(group -> addToGroup(element, group));
    }

    void add(Element element) {
        add(element, NO_GROUP);
    }

    /** Adds an element to the group that goes by a number. Zero is no group. */
    void add(Element element, long number) {
        add(element, number == 0 ? NO_GROUP : Long.toString(number));
    }

    void add(Element element, String group) {
        elements.add(element);
        labels.add(groups.computeIfAbsent(group, _ -> groups.size()));
    }

    /** Puts an element that was added, or a side of one, into a group. A cell that is listed again counts once. */
    void addToGroup(Element element, String group) {
        if (element.shape().isSimplex()) {
            add(element, group);
        }
    }

    void warn(Place place, String message) {
        listing.warn(Problem.warning(place, message));
    }

    /** Checks the mesh. A draft builds once. */
    public LoadedMesh build() throws InputException {
        return build((_, group) -> List.of(group));
    }

    /** Checks the mesh, whose groups get the names that the file has for them in their dimension. */
    LoadedMesh build(BiFunction<Integer, String, List<String>> names) throws InputException {
        int[] label = labels.build().toArray();
        for (int i = 0; i < label.length; i++) {
            Element element = elements.get(i);
            reading = element.place();
            listing.addElement(element.shape(), element.nodes(), label[i]);
        }
        elements.clear();
        List<String> known = List.copyOf(groups.keySet());
        return listing.build(
                file, (dimension, at) -> known.get(at).isBlank() ? List.of() : names.apply(dimension, known.get(at)));
    }
}
