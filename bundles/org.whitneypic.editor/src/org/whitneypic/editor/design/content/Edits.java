package org.whitneypic.editor.design.content;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.common.command.CompoundCommand;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.command.AddCommand;
import org.eclipse.emf.edit.command.CommandParameter;
import org.eclipse.emf.edit.command.MoveCommand;
import org.eclipse.emf.edit.command.RemoveCommand;
import org.eclipse.emf.edit.command.SetCommand;
import org.jspecify.annotations.Nullable;
import org.whitneypic.editor.CaseSession;
import org.whitneypic.io.InputException;
import org.whitneypic.model.Description;
import org.whitneypic.model.pic.Case;
import org.whitneypic.model.pic.MeshDefinition;
import org.whitneypic.model.pic.PicPackage.Literals;
import org.whitneypic.model.pic.Source;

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
                .filter(each -> lineage(each.eContainer()).noneMatch(all::contains))
                .toList();
    }

    /** Adds a new element, with a name of its own and the values that it needs. */
    public void add(Addition addition) {
        EObject element = EcoreUtil.copy(addition.template());
        new StartingValues(session, addition.parent()).complete(element, addition.feature());
        put("Add", element, addition.parent(), addition.feature(), CommandParameter.NO_INDEX);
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
        insert("Duplicate", Insertion.ofCopies(elements, EObject::eContainer, elements));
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
        EObject current = Nodes.current(session) instanceof EObject element ? element : session.root();
        List<EObject> near = Stream.concat(
                        lineage(current), Stream.ofNullable(session.root().getMesh()))
                .toList();
        Map<EObject, EObject> parents = new HashMap<>();
        for (EObject element : elements) {
            EClass holder = element.eContainmentFeature().getEContainingClass();
            Optional<EObject> parent = near.stream().filter(holder::isInstance).findFirst();
            if (parent.isEmpty()) {
                return Optional.of("Select the "
                        + Description.of(holder).label().toLowerCase(Locale.ROOT) + " that is to have this "
                        + Caption.kind(element).toLowerCase(Locale.ROOT) + ", then paste.");
            }
            parents.put(element, parent.get());
        }
        insert("Paste", Insertion.ofCopies(elements, each -> Objects.requireNonNull(parents.get(each)), selected()));
        return Optional.empty();
    }

    /** Whether the one selected element has room to move by so many places. */
    public boolean canMove(int by) {
        List<EObject> elements = selected();
        if (elements.size() != 1) {
            return false;
        }
        EObject element = elements.getFirst();
        List<?> siblings = Nodes.held(element.eContainer(), element.eContainmentFeature());
        int place = siblings.indexOf(element) + by;
        return place >= 0 && place < siblings.size();
    }

    /** Moves the selected element among its kind, if it {@link #canMove can}. */
    public void move(int by) {
        EObject element = selected().getFirst();
        EReference feature = element.eContainmentFeature();
        int place = Nodes.held(element.eContainer(), feature).indexOf(element) + by;
        session.execute(MoveCommand.create(session.domain(), element.eContainer(), feature, element, place));
    }

    /** Gives a setting a value, unless it has that already. A blank one leaves it out. */
    public void set(Setting setting, String text) {
        if (text.equals(setting.text()) || !session.contains(setting.owner())) {
            return;
        }
        if (setting.owner() instanceof Source source && setting.edits(source, Literals.SOURCE__TYPE)) {
            retype(source, text);
        } else {
            session.execute(setting.change(session.domain(), text));
        }
    }

    /** Gives a source another type. It keeps the parameters that both declare, and gains those that it then needs. */
    private void retype(Source source, String id) {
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
        put("Change Type", fresh, session.root(), Literals.CASE__MESH, CommandParameter.NO_INDEX);
    }

    /** Adds an element just as it is, but for a name that is taken, after so many of its kind. */
    public void put(String label, EObject element, EObject parent, EReference feature, int index) {
        insert(label, List.of(new Insertion(List.of(element), parent, feature, index)));
    }

    private void insert(String label, List<Insertion> insertions) {
        var command = new CompoundCommand(label);
        insertions.forEach(each -> command.append(each.command(session.domain())));
        session.execute(command);
        session.select(
                insertions.stream().flatMap(each -> each.elements().stream()).toList());
    }

    /** An element and all that it lies in. */
    private static Stream<EObject> lineage(@Nullable EObject element) {
        return Stream.iterate(element, Objects::nonNull, EObject::eContainer);
    }
}
