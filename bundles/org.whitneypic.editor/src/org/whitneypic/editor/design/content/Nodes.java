package org.whitneypic.editor.design.content;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;
import org.whitneypic.editor.CaseSession;
import org.whitneypic.model.pic.Case;
import org.whitneypic.model.pic.FacetGroup;
import org.whitneypic.model.pic.Parameter;
import org.whitneypic.model.pic.Source;
import org.whitneypic.model.validation.Finding;

/** The shape of a case's tree, whose nodes are its elements and {@link Folder}s. Parameters belong to their source. */
public final class Nodes {

    private Nodes() {}

    /** The case itself, then its parts in the order of work. */
    public static List<Object> top(Case root) {
        List<Object> nodes = new ArrayList<>(List.of(root));
        for (Folder folder : Folder.ALL) {
            List<EObject> elements = folder.elements(root);
            nodes.add(folder.isSingle() && !elements.isEmpty() ? elements.getFirst() : folder);
        }
        return nodes;
    }

    /** The elements directly beneath a node. */
    public static List<EObject> children(Case root, Object node) {
        return switch (node) {
            case Folder folder -> folder.elements(root);
            case Case _, Source _ -> List.of();
            case EObject element ->
                element.eContents().stream()
                        .sorted(Comparator.comparing(FacetGroup.class::isInstance))
                        .toList();
            default -> List.of();
        };
    }

    /** What an element holds in one of its lists; nothing for a feature that takes a single value. */
    static List<?> held(EObject parent, EReference feature) {
        return parent.eGet(feature) instanceof List<?> list ? list : List.of();
    }

    /** The node above, unless this one is at the top. */
    public static Optional<Object> parent(Object node) {
        if (!(node instanceof EObject element) || element.eContainer() == null) {
            return Optional.empty();
        }
        if (element.eContainer() instanceof Case) {
            Folder folder = Folder.of(element.eContainmentFeature());
            return folder.isSingle() ? Optional.empty() : Optional.of(folder);
        }
        return Optional.of(element.eContainer());
    }

    /** The node that stands for an element, or for the part of it that a feature names. */
    public static Object showing(EObject element, @Nullable EStructuralFeature feature) {
        if (element instanceof Case root && feature instanceof EReference part) {
            return top(root).get(1 + Folder.ALL.indexOf(Folder.of(part)));
        }
        return element instanceof Parameter && element.eContainer() != null ? element.eContainer() : element;
    }

    /** The findings on a node itself. */
    public static List<Finding> findings(CaseSession session, Object node) {
        return session.review().findings().stream()
                .filter(each -> node.equals(showing(each.element(), each.feature())))
                .toList();
    }

    /** The findings on a node and on all beneath it, errors first. */
    public static List<Finding> findingsWithin(CaseSession session, Object node) {
        return session.review().findings().stream()
                .filter(each -> isWithin(showing(each.element(), each.feature()), node))
                .sorted(Comparator.comparing(Finding::severity).reversed())
                .toList();
    }

    private static boolean isWithin(Object node, Object ancestor) {
        return node.equals(ancestor)
                || parent(node).filter(above -> isWithin(above, ancestor)).isPresent();
    }

    /** The selected nodes that are still in the tree. */
    public static List<Object> selected(CaseSession session) {
        return session.selection().stream()
                .map(node -> node instanceof EObject element ? showing(element, null) : node)
                .filter(node -> node instanceof EObject element
                        ? session.contains(element)
                        : top(session.root()).contains(node))
                .distinct()
                .toList();
    }

    /** The node whose form is shown: the first that is selected, or else the case. */
    public static Object current(CaseSession session) {
        return selected(session).stream().findFirst().orElseGet(session::root);
    }
}
