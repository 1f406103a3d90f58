package org.whitneypic.model.file;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.jspecify.annotations.Nullable;

/**
 * The order in which an element's children are written. Those from the file share the places that their kind had there.
 * A new one stands beside its neighbour in the model's list; the first of its kind follows the kinds that precede it in
 * the model.
 */
final class ChildOrder {

    /** Something to write. */
    sealed interface Entry {}

    /** A child of the element. */
    record Child(EObject element) implements Entry {}

    /** The place of a tag whose element is no longer here. */
    record Vacancy(Tag tag) implements Entry {}

    /** The place of a tag in the file, with the new elements around it. */
    private record Slot(@Nullable EReference feature, List<Entry> entries) {}

    private ChildOrder() {}

    static List<Entry> of(EObject parent, List<Tag> written, Map<EObject, Tag> tags) {
        Map<Tag, EObject> present = new IdentityHashMap<>();
        Map<EReference, List<EObject>> children = new HashMap<>();
        for (EObject child : parent.eContents()) {
            present.put(tags.get(child), child);
            children.computeIfAbsent(child.eContainmentFeature(), _ -> new ArrayList<>())
                    .add(child);
        }
        List<Slot> slots =
                written.stream().map(tag -> slot(tag, present.get(tag))).toList();
        Set<EObject> kept = written.stream().map(present::get).collect(Collectors.toSet());
        List<Entry> order = new ArrayList<>();
        int last = -1;
        for (EReference feature : parent.eClass().getEAllContainments()) {
            List<EObject> elements = children.getOrDefault(feature, List.of());
            List<Slot> own = slots.stream()
                    .filter(slot -> feature.equals(slot.feature()))
                    .toList();
            if (own.isEmpty()) {
                (last < 0 ? order : slots.get(last).entries())
                        .addAll(elements.stream().map(Child::new).toList());
            } else {
                fill(own, elements, kept);
                last = Math.max(last, lastIndexOf(feature, slots));
            }
        }
        slots.forEach(slot -> order.addAll(slot.entries()));
        return order;
    }

    private static Slot slot(Tag tag, @Nullable EObject element) {
        return element == null
                ? new Slot(null, new ArrayList<>(List.of(new Vacancy(tag))))
                : new Slot(element.eContainmentFeature(), new ArrayList<>());
    }

    private static void fill(List<Slot> slots, List<EObject> elements, Set<EObject> kept) {
        int taken = 0;
        for (EObject element : elements) {
            if (kept.contains(element)) {
                taken++;
            }
            slots.get(Math.max(0, taken - 1)).entries().add(new Child(element));
        }
    }

    private static int lastIndexOf(EReference feature, List<Slot> slots) {
        return slots.stream().map(Slot::feature).toList().lastIndexOf(feature);
    }
}
