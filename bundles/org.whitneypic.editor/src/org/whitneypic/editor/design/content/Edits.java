package org.whitneypic.editor.design.content;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.common.command.CompoundCommand;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.command.AddCommand;
import org.eclipse.emf.edit.command.CommandParameter;
import org.eclipse.emf.edit.command.MoveCommand;
import org.eclipse.emf.edit.command.RemoveCommand;
import org.eclipse.emf.edit.command.SetCommand;
import org.whitneypic.editor.CaseSession;
import org.whitneypic.io.InputException;
import org.whitneypic.model.Cases;
import org.whitneypic.model.Description;
import org.whitneypic.model.pic.Case;
import org.whitneypic.model.pic.MeshDefinition;
import org.whitneypic.model.pic.PicPackage.Literals;
import org.whitneypic.model.pic.Source;
import org.whitneypic.model.pic.Variable;

/** Changes to the shape of a case. Each is one command, and so one step of undo, and selects its result. */
public final class Edits {

    private final CaseSession session;

    public Edits(CaseSession session) {
        this.session = session;
    }

    /** The selected elements that can be removed or copied, without those that lie inside another. */
    public List<EObject> selected() {
        List<EObject> elements = Nodes.selected(session).stream()
                .filter(node -> node instanceof EObject && !(node instanceof Case))
                .map(EObject.class::cast)
                .toList();
        Set<EObject> all = new HashSet<>(elements);
        return elements.stream()
                .filter(each -> !all.contains(each.eContainer()))
                .toList();
    }

    /** Adds a new element, with a name of its own and the values that it needs. */
    public void add(Addition addition) {
        EObject element = EcoreUtil.copy(addition.template());
        new StartingValues(session, addition.parent()).complete(element, addition.feature());
        insert("Add", List.of(new Placed(element, addition.parent(), addition.feature(), CommandParameter.NO_INDEX)));
    }

    /** Removes the selection, and selects what is next to it. */
    public void remove() {
        List<EObject> elements = selected();
        if (elements.isEmpty()) {
            return;
        }
        EObject first = elements.getFirst();
        Object parent = Nodes.parent(first).orElseGet(() -> Folder.of(first.eContainmentFeature()));
        int index = Nodes.children(session.root(), parent).indexOf(first);
        discard(elements);
        List<EObject> left = Nodes.children(session.root(), parent);
        session.select(List.of(left.isEmpty() ? parent : left.get(Math.min(index, left.size() - 1))));
    }

    /** Removes elements and leaves the selection alone. */
    public void discard(List<? extends EObject> elements) {
        var command = new CompoundCommand("Remove");
        for (EObject element : elements) {
            EReference feature = element.eContainmentFeature();
            command.append(
                    feature.isMany()
                            ? RemoveCommand.create(session.domain(), element.eContainer(), feature, element)
                            : SetCommand.create(
                                    session.domain(), element.eContainer(), feature, SetCommand.UNSET_VALUE));
        }
        session.execute(command);
    }

    /** Whether the case may hold a second of everything that is selected. */
    public boolean canDuplicate() {
        List<EObject> elements = selected();
        return !elements.isEmpty()
                && elements.stream().allMatch(each -> each.eContainmentFeature().isMany());
    }

    /** Puts copies of the selected elements after the last of their kind among them. */
    public void duplicate() {
        List<EObject> elements = selected();
        insert(
                "Duplicate",
                elements.stream()
                        .map(each -> copy(each, each.eContainer(), elements))
                        .toList());
    }

    /**
     * Adds the elements in a text, after the selection where that is of their kind. One that a case holds only once
     * replaces the present one.
     *
     * @return why nothing was added, if so
     */
    public Optional<String> paste(String text) {
        List<EObject> elements;
        try {
            elements = Snippets.read(text);
        } catch (InputException e) {
            return Optional.of("The clipboard holds no part of a case: "
                    + e.problems().getFirst().message());
        }
        if (elements.isEmpty()) {
            return Optional.of("The clipboard holds no part of a case.");
        }
        EClass holder = elements.getFirst().eContainmentFeature().getEContainingClass();
        EObject current = Nodes.current(session) instanceof EObject element ? element : session.root();
        EObject parent = Stream.concat(
                        Stream.iterate(current, Objects::nonNull, EObject::eContainer),
                        Stream.ofNullable(session.root().getMesh()))
                .filter(holder::isInstance)
                .findFirst()
                .orElse(null);
        if (parent == null) {
            return Optional.of(
                    "Select the " + Description.of(holder).label().toLowerCase(Locale.ROOT) + " that is to have this "
                            + Caption.kind(elements.getFirst()).toLowerCase(Locale.ROOT) + ", then paste.");
        }
        List<EObject> selected = selected();
        insert(
                "Paste",
                elements.stream().map(each -> copy(each, parent, selected)).toList());
        return Optional.empty();
    }

    /** Whether the one selected element has room to move by so many places. */
    public boolean canMove(int by) {
        List<EObject> elements = selected();
        if (elements.size() != 1) {
            return false;
        }
        EObject element = elements.getFirst();
        List<?> siblings = held(element.eContainer(), element.eContainmentFeature());
        int place = siblings.indexOf(element) + by;
        return place >= 0 && place < siblings.size();
    }

    /** Moves the selected element among its kind, if it {@link #canMove can}. */
    public void move(int by) {
        EObject element = selected().getFirst();
        EReference feature = element.eContainmentFeature();
        int place = held(element.eContainer(), feature).indexOf(element) + by;
        session.execute(MoveCommand.create(session.domain(), element.eContainer(), feature, element, place));
    }

    /** Gives a source another type. It keeps the parameters that both declare, and gains those that it then needs. */
    public void retype(Source source, String id) {
        Source model = EcoreUtil.copy(source);
        model.setType(id);
        Sources.type(model, session.sourceTypes())
                .ifPresent(type -> model.getParameters().removeAll(Sources.strays(model, type)));
        new StartingValues(session, source.eContainer()).complete(model, Literals.SPECIES__SOURCES);
        var command = new CompoundCommand("Change Type");
        command.append(SetCommand.create(session.domain(), source, Literals.SOURCE__TYPE, id));
        command.appendIfCanExecute(RemoveCommand.create(
                session.domain(), source, Literals.SOURCE__PARAMETERS, List.copyOf(source.getParameters())));
        command.appendIfCanExecute(AddCommand.create(
                session.domain(), source, Literals.SOURCE__PARAMETERS, EcoreUtil.copyAll(model.getParameters())));
        session.execute(command);
    }

    /** Replaces a mesh by one of another type, which keeps what all types have. */
    public void retype(MeshDefinition mesh, EClass type) {
        EObject fresh = EcoreUtil.create(type);
        MeshDefinition old = EcoreUtil.copy(mesh);
        Literals.MESH_DEFINITION.getEAllStructuralFeatures().stream()
                .filter(old::eIsSet)
                .forEach(feature -> fresh.eSet(
                        feature, old.eGet(feature) instanceof List<?> list ? List.copyOf(list) : old.eGet(feature)));
        new StartingValues(session, session.root()).complete(fresh, Literals.CASE__MESH);
        insert(
                "Change Type",
                List.of(new Placed(fresh, session.root(), Literals.CASE__MESH, CommandParameter.NO_INDEX)));
    }

    /** Adds an element just as it is, but for a name that is taken, after so many of its kind. */
    public void put(String label, EObject element, EObject parent, EReference feature, int index) {
        insert(label, List.of(new Placed(element, parent, feature, index)));
    }

    /** A new element and where it goes. The index counts the elements that are there before any is added. */
    private record Placed(EObject element, EObject parent, EReference feature, int index) {}

    private static Placed copy(EObject original, EObject parent, List<EObject> after) {
        EReference feature = original.eContainmentFeature();
        List<?> siblings = held(parent, feature);
        int last = after.stream().mapToInt(siblings::indexOf).max().orElse(-1);
        return new Placed(EcoreUtil.copy(original), parent, feature, last < 0 ? CommandParameter.NO_INDEX : last + 1);
    }

    private void insert(String label, List<Placed> news) {
        var command = new CompoundCommand(label);
        Map<List<EObject>, List<Placed>> byPlace = news.stream()
                .collect(Collectors.groupingBy(
                        each -> List.of(each.parent, each.feature), LinkedHashMap::new, Collectors.toList()));
        for (List<Placed> together : byPlace.values()) {
            Placed first = together.getFirst();
            List<EObject> elements = together.stream().map(Placed::element).toList();
            if (first.feature.isMany()) {
                rename(elements, held(first.parent, first.feature));
                command.append(AddCommand.create(session.domain(), first.parent, first.feature, elements, first.index));
            } else {
                command.append(SetCommand.create(session.domain(), first.parent, first.feature, first.element));
            }
        }
        session.execute(command);
        session.select(news.stream().map(Placed::element).toList());
    }

    /** Numbers the names that are taken. Letter case tells only variables apart, since other names go into files'. */
    private static void rename(List<EObject> elements, List<?> siblings) {
        if (!(elements.getFirst().eClass().getEStructuralFeature("name") instanceof EAttribute attribute)) {
            return;
        }
        Set<String> taken = elements.getFirst() instanceof Variable
                ? new HashSet<>()
                : new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        siblings.forEach(each -> taken.add(new AttributeSetting((EObject) each, attribute).text()));
        for (EObject element : elements) {
            String name = Cases.text(element, attribute);
            if (name != null) {
                String stem = name.replaceFirst("\\d+$", "");
                for (int number = 2; !taken.add(name); number++) {
                    name = stem + number;
                }
                element.eSet(attribute, name);
            }
        }
    }

    private static List<?> held(EObject parent, EReference feature) {
        return parent.eGet(feature) instanceof List<?> list ? list : List.of();
    }
}
