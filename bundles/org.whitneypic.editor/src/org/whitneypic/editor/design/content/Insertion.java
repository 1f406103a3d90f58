package org.whitneypic.editor.design.content;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.command.AddCommand;
import org.eclipse.emf.edit.command.CommandParameter;
import org.eclipse.emf.edit.command.SetCommand;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.whitneypic.model.Cases;
import org.whitneypic.model.pic.Variable;

/**
 * New elements that go side by side into one place of a case.
 *
 * @param index how many of the present elements come before them, or {@link CommandParameter#NO_INDEX} for all
 */
record Insertion(List<EObject> elements, EObject parent, EReference feature, int index) {

    private record Place(EObject parent, EReference feature) {}

    /** Copies of elements, each after the last of {@code after} in its new place, or else at the end. */
    static List<Insertion> ofCopies(List<EObject> originals, UnaryOperator<EObject> parentOf, List<EObject> after) {
        Map<Place, List<EObject>> copies = new LinkedHashMap<>();
        for (EObject original : originals) {
            var place = new Place(parentOf.apply(original), original.eContainmentFeature());
            copies.computeIfAbsent(place, _ -> new ArrayList<>()).add(EcoreUtil.copy(original));
        }
        Set<EObject> marks = new HashSet<>(after);
        List<Insertion> insertions = new ArrayList<>();
        copies.forEach((place, elements) ->
                insertions.add(new Insertion(elements, place.parent, place.feature, indexAfter(marks, place))));
        return insertions;
    }

    private static int indexAfter(Set<EObject> marks, Place place) {
        List<?> siblings = Nodes.held(place.parent, place.feature);
        for (int index = siblings.size(); index > 0; index--) {
            if (siblings.get(index - 1) instanceof EObject sibling && marks.contains(sibling)) {
                return index;
            }
        }
        return CommandParameter.NO_INDEX;
    }

    /** Gives the elements names of their own, and returns the command that adds them. */
    Command command(EditingDomain domain) {
        if (!feature.isMany()) {
            return SetCommand.create(domain, parent, feature, elements.getFirst());
        }
        if (elements.getFirst().eClass().getEStructuralFeature("name") instanceof EAttribute naming) {
            rename(naming);
        }
        return AddCommand.create(domain, parent, feature, elements, index);
    }

    /** Numbers the names that are taken. Letter case tells only variables apart, since other names go into files'. */
    private void rename(EAttribute naming) {
        Set<String> taken = elements.getFirst() instanceof Variable
                ? new HashSet<>()
                : new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        Nodes.held(parent, feature).forEach(each -> taken.add(new AttributeSetting((EObject) each, naming).text()));
        Map<String, Integer> lastTried = new HashMap<>();
        for (EObject element : elements) {
            String name = Cases.text(element, naming);
            if (name != null) {
                String stem = name.replaceFirst("(?<!\\d)\\d++$", "");
                while (!taken.add(name)) {
                    name = stem + lastTried.merge(stem, 2, (last, _) -> last + 1);
                }
                element.eSet(naming, name);
            }
        }
    }
}
