package org.whitneypic.editor.design.content;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.whitneypic.editor.CaseSession;
import org.whitneypic.model.Cases;
import org.whitneypic.model.Description;
import org.whitneypic.model.formula.BoundFormula;
import org.whitneypic.model.parameter.Figures;
import org.whitneypic.model.parameter.ParameterDeclaration;
import org.whitneypic.model.parameter.ParameterType;
import org.whitneypic.model.parameter.ParameterValue;
import org.whitneypic.model.pic.AppliedTable;
import org.whitneypic.model.pic.Boundary;
import org.whitneypic.model.pic.Case;
import org.whitneypic.model.pic.MeshDefinition;
import org.whitneypic.model.pic.MeshFile;
import org.whitneypic.model.pic.OutlinePoint;
import org.whitneypic.model.pic.Periodic;
import org.whitneypic.model.pic.PicPackage.Literals;
import org.whitneypic.model.pic.PlaneShape;
import org.whitneypic.model.pic.Probe;
import org.whitneypic.model.pic.RunConfiguration;
import org.whitneypic.model.pic.SideSize;
import org.whitneypic.model.pic.Source;
import org.whitneypic.model.pic.Species;
import org.whitneypic.model.pic.Variable;

/**
 * What a node is called.
 *
 * @param name what tells it from its neighbours
 * @param detail its main values in a few words, or empty
 */
public record Caption(String name, String detail) {

    private static final int LONGEST = 80;
    private static final Set<ParameterType> NAMING = Set.of(ParameterType.FACET_GROUP, ParameterType.REGION);

    /** Keeps each part to one short line. */
    public Caption {
        name = brief(name);
        detail = brief(detail);
    }

    /** The caption of a node of the tree. */
    public static Caption of(Object node, CaseSession session) {
        if (!(node instanceof EObject element)) {
            return new Caption(kind(node), "");
        }
        List<Setting> settings = Setting.of(element, session.sourceTypes());
        Optional<Setting> key = settings.stream().filter(Caption::isName).findFirst();
        String name = key.map(Setting::text).filter(text -> !text.isBlank()).orElse(kind(node));
        List<Setting> rest =
                settings.stream().filter(each -> !key.equals(Optional.of(each))).toList();
        return switch (element) {
            case Case _ -> new Caption(name, "");
            case Variable _ -> new Caption(name, "= " + rest.getFirst().text());
            case MeshFile mesh -> new Caption("Mesh", fileName(mesh, Literals.MESH_FILE__PATH));
            case MeshDefinition _ -> new Caption("Mesh", kind(node).toLowerCase(Locale.ROOT));
            case PlaneShape shape ->
                new Caption(
                        name, shape.getRole().getLiteral() + (shape.getSides() == null ? "" : ", " + shape.getSides()));
            case OutlinePoint point ->
                new Caption(
                        text(point, Literals.OUTLINE_POINT__AT),
                        ((point.getVia() == null && point.getCentre() == null ? "" : "arc ")
                                        + Objects.toString(point.getSide(), ""))
                                .strip());
            case SideSize size ->
                new Caption(text(size, Literals.SIDE_SIZE__SIDE), "size " + text(size, Literals.SIDE_SIZE__SIZE));
            case AppliedTable table -> new Caption(name, fileName(table, Literals.APPLIED_TABLE__PATH));
            case Boundary boundary ->
                new Caption(
                        name,
                        (boundary.getVoltage() == null
                                        ? boundary.getField().getLiteral()
                                        : voltage(boundary, session) + " V")
                                + ", " + boundary.getParticles().getLiteral());
            case Periodic pair -> new Caption(name + " ↔ " + text(pair, Literals.PERIODIC__PARTNER), "periodic");
            case Species species ->
                new Caption(
                        name,
                        text(species, Literals.SPECIES__CHARGE) + ", " + text(species, Literals.SPECIES__MASS)
                                + (species.isMobile() ? "" : ", fixed"));
            case Source source
            when source.getType() != null ->
                new Caption(Sources.name(source.getType()), values(settings.subList(1, settings.size())));
            case Probe probe -> new Caption(name, "at " + text(probe, Literals.PROBE__POSITION));
            case RunConfiguration run -> new Caption(name, text(run, Literals.RUN_CONFIGURATION__STEPS) + " steps");
            default -> new Caption(name, values(rest));
        };
    }

    /** What kind of node it is, in plain words. */
    public static String kind(Object node) {
        return node instanceof EObject element
                ? Description.of(element.eClass()).label()
                : ((Folder) node).label();
    }

    /** What a node is for. */
    public static String help(Object node) {
        return node instanceof EObject element
                ? Description.of(element.eClass()).help()
                : ((Folder) node).help();
    }

    private static boolean isName(Setting setting) {
        ParameterDeclaration declared = setting.declaration();
        return "name".equals(declared.name()) || declared.required() && NAMING.contains(declared.type());
    }

    private static String text(EObject element, EAttribute attribute) {
        return Objects.requireNonNullElse(Cases.text(element, attribute), "?");
    }

    /** The number that a steady voltage comes to, or else its formula. */
    private static String voltage(Boundary boundary, CaseSession session) {
        var voltage = new AttributeSetting(boundary, Literals.BOUNDARY__VOLTAGE);
        return voltage.value(Cases.scope(session.root(), Map.of())).orElse(null)
                                instanceof ParameterValue.Field(BoundFormula field)
                        && field.isConstant()
                ? Figures.of(field.at(0, 0, 0, 0))
                : voltage.text();
    }

    private static String fileName(EObject element, EAttribute path) {
        return text(element, path).replaceFirst(".*[/\\\\]", "");
    }

    private static String values(List<Setting> settings) {
        return settings.stream()
                .filter(each -> !each.given().isBlank())
                .map(each -> each.declaration().name() + " = " + each.given())
                .collect(Collectors.joining(", "));
    }

    private static String brief(String text) {
        return (text.length() > LONGEST ? text.substring(0, LONGEST) + "…" : text).replaceAll("\\s+", " ");
    }
}
