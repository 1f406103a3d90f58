package org.whitneypic.model.file;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Makes a case equal to another in place, touching only what differs. It takes the other's new elements away. */
final class Merge {

    private final Map<EObject, Tag> tags;

    private Merge(Map<EObject, Tag> wantedTags) {
        tags = new IdentityHashMap<>(wantedTags);
    }

    /** Merges, and gives the wanted case's layout for the elements that now stand in the live one. */
    static Layout into(EObject live, EObject wanted, Layout layout) {
        var merge = new Merge(layout.tags());
        merge.element(live, wanted);
        return new Layout(merge.tags, layout.lineEnd(), layout.indent());
    }

    private void element(EObject live, EObject wanted) {
        tags.put(live, Objects.requireNonNull(tags.remove(wanted)));
        for (EAttribute attribute : live.eClass().getEAllAttributes()) {
            if (!wanted.eIsSet(attribute)) {
                if (live.eIsSet(attribute)) {
                    live.eUnset(attribute);
                }
            } else if (!live.eIsSet(attribute) || !Objects.equals(live.eGet(attribute), wanted.eGet(attribute))) {
                live.eSet(attribute, wanted.eGet(attribute));
            }
        }
        for (EReference feature : live.eClass().getEAllContainments()) {
            if (feature.isMany()) {
                list(children(live, feature), List.copyOf(children(wanted, feature)));
            } else if (live.eGet(feature) instanceof EObject own
                    && wanted.eGet(feature) instanceof EObject other
                    && own.eClass().equals(other.eClass())) {
                element(own, other);
            } else if (live.eIsSet(feature) || wanted.eIsSet(feature)) {
                live.eSet(feature, wanted.eGet(feature));
            }
        }
    }

    /** Equal elements at the end pair up from there, and the others from the start. */
    private void list(EList<EObject> live, List<EObject> wanted) {
        int shared = Math.min(live.size(), wanted.size());
        int tail = 0;
        while (tail < shared
                && EcoreUtil.equals(live.get(live.size() - 1 - tail), wanted.get(wanted.size() - 1 - tail))) {
            tail++;
        }
        List<EObject> merged = new ArrayList<>(wanted);
        for (int i = 0; i < shared; i++) {
            boolean fromEnd = i >= shared - tail;
            int place = fromEnd ? i + wanted.size() - shared : i;
            EObject own = live.get(fromEnd ? i + live.size() - shared : i);
            if (own.eClass().equals(wanted.get(place).eClass())) {
                element(own, wanted.get(place));
                merged.set(place, own);
            }
        }
        ECollections.setEList(live, merged);
    }

    @SuppressWarnings("unchecked")
    private static EList<EObject> children(EObject parent, EReference feature) {
        return (EList<EObject>) parent.eGet(feature);
    }
}
