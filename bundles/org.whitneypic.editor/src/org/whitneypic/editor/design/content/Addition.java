package org.whitneypic.editor.design.content;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.command.CommandParameter;
import org.whitneypic.editor.CaseSession;
import org.whitneypic.model.formula.Formula;
import org.whitneypic.model.parameter.SourceDeclaration;
import org.whitneypic.model.pic.Boundary;
import org.whitneypic.model.pic.Case;
import org.whitneypic.model.pic.Current;
import org.whitneypic.model.pic.FacetGroup;
import org.whitneypic.model.pic.FieldCondition;
import org.whitneypic.model.pic.Material;
import org.whitneypic.model.pic.MaterialEffect;
import org.whitneypic.model.pic.MeshDefinition;
import org.whitneypic.model.pic.Outline;
import org.whitneypic.model.pic.PicFactory;
import org.whitneypic.model.pic.PicPackage.Literals;
import org.whitneypic.model.pic.Source;
import org.whitneypic.model.pic.Species;

/**
 * Something that can be added to a case.
 *
 * @param label what it is, in plain words
 * @param help what it is for
 * @param parent the element that would hold it
 * @param feature where in the parent
 * @param template the element, with those values that make it this kind
 */
public record Addition(String label, String help, EObject parent, EReference feature, EObject template) {

    /** What belongs in a node, or else beside it. */
    public static List<Addition> at(Object node, CaseSession session) {
        return switch (node) {
            case Folder folder ->
                within(session.root(), session).stream()
                        .filter(each -> folder.features().contains(each.feature))
                        .toList();
            case Case _ -> List.of();
            case Species _, MeshDefinition _, Outline _ -> within((EObject) node, session);
            default -> Nodes.parent(node).map(parent -> at(parent, session)).orElse(List.of());
        };
    }

    /** What the model's item providers allow in an element, less what it may hold once and has already. */
    private static List<Addition> within(EObject parent, CaseSession session) {
        List<Addition> additions = new ArrayList<>();
        for (Object descriptor : session.domain().getNewChildDescriptors(parent, null)) {
            if (descriptor instanceof CommandParameter child) {
                EReference feature = child.getEReference();
                if (feature.isMany() || !parent.eIsSet(feature)) {
                    additions.addAll(kinds(parent, feature, child.getEValue(), session));
                }
            }
        }
        additions.sort(Comparator.comparing(each -> each.template instanceof FacetGroup));
        return additions;
    }

    private static List<Addition> kinds(EObject parent, EReference feature, EObject blank, CaseSession session) {
        return switch (blank) {
            case Species _ ->
                List.of(
                        new Addition(
                                "Electrons",
                                "Charge -qe and mass me.",
                                parent,
                                feature,
                                species("electron", "-qe", "me")),
                        new Addition(
                                "Protons", "Charge qe and mass mp.", parent, feature, species("proton", "qe", "mp")),
                        new Addition(
                                "Other ions",
                                "Singly charged argon, to begin with.",
                                parent,
                                feature,
                                species("ion", "qe", "39.66 * mp")));
            case Boundary _ ->
                List.of(
                        plain(parent, feature, blank),
                        plain(parent, feature, blank)
                                .variant(
                                        "Electrode",
                                        "A conductor that is held at a voltage.",
                                        Literals.BOUNDARY__VOLTAGE,
                                        Formula.of("0")),
                        plain(parent, feature, blank)
                                .variant(
                                        "Magnetic wall",
                                        "A plane of symmetry, or an insulating side.",
                                        Literals.BOUNDARY__FIELD,
                                        FieldCondition.MAGNETIC),
                        plain(parent, feature, blank)
                                .variant(
                                        "Open boundary",
                                        "Lets waves leave.",
                                        Literals.BOUNDARY__FIELD,
                                        FieldCondition.OPEN));
            case Material material -> {
                material.setPermittivity(Formula.of("4"));
                yield List.of(
                        plain(parent, feature, blank),
                        plain(parent, feature, blank)
                                .variant(
                                        "Absorbing material",
                                        "An insulator that stops particles and charges up.",
                                        Literals.MATERIAL__PARTICLES,
                                        MaterialEffect.ABSORB));
            }
            case Current antenna -> {
                antenna.setJz(Formula.of("sin(2*pi*1e9*t)"));
                yield List.of(plain(parent, feature, blank));
            }
            case Source _ ->
                session.sourceTypes().stream()
                        .map(type -> new Addition(
                                Sources.name(type.id()), type.description(), parent, feature, source(type)))
                        .toList();
            default -> List.of(plain(parent, feature, blank));
        };
    }

    /** A boundary for one of the mesh's groups. */
    public static Addition boundary(Case root, String group) {
        Boundary boundary = PicFactory.eINSTANCE.createBoundary();
        boundary.setGroup(group);
        return plain(root, Literals.CASE__BOUNDARIES, boundary);
    }

    private static Addition plain(EObject parent, EReference feature, EObject element) {
        return new Addition(Caption.kind(element), Caption.help(element), parent, feature, element);
    }

    /** The same with one value set, under a name of its own. */
    private Addition variant(String name, String purpose, EAttribute attribute, Object value) {
        EObject element = EcoreUtil.copy(template);
        element.eSet(attribute, value);
        return new Addition(name, purpose, parent, feature, element);
    }

    private static Species species(String name, String charge, String mass) {
        Species species = PicFactory.eINSTANCE.createSpecies();
        species.setName(name);
        species.setCharge(Formula.of(charge));
        species.setMass(Formula.of(mass));
        return species;
    }

    private static Source source(SourceDeclaration type) {
        Source source = PicFactory.eINSTANCE.createSource();
        source.setType(type.id());
        return source;
    }
}
