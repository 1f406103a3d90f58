package org.whitneypic.editor.design.content;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.whitneypic.editor.CaseSession;
import org.whitneypic.mesh.Group;
import org.whitneypic.mesh.Mesh;
import org.whitneypic.model.Cases;
import org.whitneypic.model.Description;
import org.whitneypic.model.formula.Scope;
import org.whitneypic.model.geometry.GeometryException;
import org.whitneypic.model.geometry.Shapes;
import org.whitneypic.model.parameter.ParameterDeclaration;
import org.whitneypic.model.parameter.ParameterType;
import org.whitneypic.model.pic.Geometry;
import org.whitneypic.model.pic.PicPackage.Literals;
import org.whitneypic.model.pic.PlaneShape;
import org.whitneypic.model.pic.Species;

/**
 * One of the values that a setting may take.
 *
 * @param text as a case file holds it
 * @param label in plain words
 * @param help what it means, or empty
 */
public record Choice(String text, String label, String help) {

    /** What a setting may take just now; nothing for a setting that is typed freely. */
    public static List<Choice> offered(Setting setting, CaseSession session) {
        if (setting.edits(setting.owner(), Literals.SOURCE__TYPE)) {
            return session.sourceTypes().stream()
                    .map(type -> new Choice(type.id(), Sources.name(type.id()), type.description()))
                    .toList();
        }
        if (setting.edits(setting.owner(), Literals.SIDE_SIZE__SIDE)) {
            return sides(session).stream().map(Choice::plain).toList();
        }
        if (setting instanceof AttributeSetting(var _, EAttribute attribute)) {
            EDataType type = attribute.getEAttributeType();
            if ((type.equals(Literals.SNAPSHOT_FORMATS) ? Literals.SNAPSHOT_FORMAT : type) instanceof EEnum literals) {
                return literals.getELiterals().stream().map(Choice::of).toList();
            }
        }
        return names(setting.declaration(), setting.owner().eContainer(), session).stream()
                .map(Choice::plain)
                .toList();
    }

    /** What a list shows for a setting: a way to leave it out, what is offered, and its value if that is not. */
    public static List<Choice> listed(Setting setting, CaseSession session) {
        ParameterDeclaration declared = setting.declaration();
        List<Choice> choices = new ArrayList<>(offered(setting, session));
        if (!declared.required() && declared.defaultValue().isEmpty()) {
            choices.addFirst(new Choice("", declared.type() == ParameterType.REGION ? "(whole mesh)" : "(none)", ""));
        }
        if (!setting.text().isEmpty() && indexIn(choices, setting) < 0) {
            choices.add(plain(setting.text()));
        }
        return choices;
    }

    /** Where a setting's value stands among some choices, or -1. */
    public static int indexIn(List<Choice> choices, Setting setting) {
        return choices.stream().map(Choice::text).toList().indexOf(setting.text());
    }

    /** A choice that has nothing but its text. */
    public static Choice plain(String text) {
        return new Choice(text, text, "");
    }

    /** The names that a declaration allows in an element that lies within {@code parent}. */
    static List<String> names(ParameterDeclaration declared, @Nullable EObject parent, CaseSession session) {
        return switch (declared.type()) {
            case FACET_GROUP -> groups(session, 1);
            case REGION -> groups(session, 0);
            case SPECIES ->
                session.root().getSpecies().stream()
                        .filter(species -> !species.equals(parent))
                        .map(Species::getName)
                        .filter(Objects::nonNull)
                        .toList();
            default -> declared.choices();
        };
    }

    /** The names of a geometry's sides, which are known even where there is no mesh. */
    static List<String> sides(CaseSession session) {
        Set<String> names = new TreeSet<>();
        if (session.root().getMesh() instanceof Geometry geometry) {
            Scope scope = Cases.scope(session.root(), Map.of());
            geometry.getShapes().forEach(shape -> names.addAll(sides(shape, scope)));
        }
        return List.copyOf(names);
    }

    private static List<String> sides(PlaneShape shape, Scope scope) {
        try {
            return Shapes.evaluate(shape, scope).sides().stream()
                    .flatMap(side -> side.name().stream())
                    .toList();
        } catch (GeometryException reportedByValidation) {
            return List.of();
        }
    }

    private static List<String> groups(CaseSession session, int codimension) {
        return session.review()
                .mesh()
                .map(loaded -> groups(loaded.mesh(), codimension))
                .orElse(List.of());
    }

    /** The names of a mesh's groups of cells (codimension 0) or of facets (1). */
    static List<String> groups(Mesh mesh, int codimension) {
        return mesh.groups().stream()
                .filter(group -> group.dimension() == mesh.dimension() - codimension)
                .map(Group::name)
                .toList();
    }

    private static Choice of(EEnumLiteral literal) {
        Description description = Description.of(literal);
        return new Choice(literal.getLiteral(), description.label(), description.help());
    }
}
