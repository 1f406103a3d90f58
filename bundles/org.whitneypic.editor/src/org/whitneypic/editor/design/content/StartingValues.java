package org.whitneypic.editor.design.content;

import java.math.MathContext;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.whitneypic.editor.CaseSession;
import org.whitneypic.mesh.Group;
import org.whitneypic.mesh.Mesh;
import org.whitneypic.mesh.Seam;
import org.whitneypic.mesh.Vec3;
import org.whitneypic.meshing.LoadedMesh;
import org.whitneypic.model.Cases;
import org.whitneypic.model.parameter.Figures;
import org.whitneypic.model.parameter.ParameterDeclaration;
import org.whitneypic.model.parameter.ParameterType;
import org.whitneypic.model.pic.Periodic;
import org.whitneypic.model.pic.Source;

/** Gives a new element the values that it must have, chosen by their type and unit to suit the case and its mesh. */
final class StartingValues {

    private static final MathContext ROUND = new MathContext(2);
    private static final Map<String, String> BY_UNIT = Map.of("1/m³", "1e12", "eV", "1000", "A", "1e-3");

    /** No more groups than this are tried as periodic sides, since the user waits. */
    private static final int MOST_SIDES = 16;

    private final CaseSession session;
    private final EObject parent;

    /** For an element that is to go into {@code parent}. */
    StartingValues(CaseSession session, EObject parent) {
        this.session = session;
        this.parent = parent;
    }

    /** Completes an element that is not in the case yet. */
    void complete(EObject element, EReference feature) {
        new StartingShapes(session).complete(element, parent);
        if (element instanceof Periodic pair && pair.getGroup() == null && pair.getPartner() == null) {
            session.review().mesh().ifPresent(loaded -> join(pair, loaded.mesh()));
        }
        for (Setting setting : Setting.of(element, session.sourceTypes())) {
            ParameterDeclaration declared = setting.declaration();
            if (declared.required() && setting.text().isEmpty()) {
                Optional<String> value = setting.edits(element, element.eClass().getEStructuralFeature("name"))
                        ? Optional.of(Cases.nameInFile(feature))
                        : value(declared, element);
                value.ifPresent(text -> give(setting, text));
            }
        }
    }

    /** Names the first two unused sides that match, if there are any. */
    private void join(Periodic pair, Mesh mesh) {
        Set<String> used = used(pair);
        List<Group> free = mesh.groups().stream()
                .filter(group -> group.dimension() == mesh.dimension() - 1 && !used.contains(group.name()))
                .limit(MOST_SIDES)
                .toList();
        for (int i = 0; i < free.size(); i++) {
            for (Group partner : free.subList(i + 1, free.size())) {
                if (partner.size() == free.get(i).size() && match(mesh, free.get(i), partner)) {
                    pair.setGroup(free.get(i).name());
                    pair.setPartner(partner.name());
                    return;
                }
            }
        }
    }

    private static boolean match(Mesh mesh, Group group, Group partner) {
        try {
            Seam.match(mesh, group, partner);
            return true;
        } catch (Seam.Mismatch different) {
            return false;
        }
    }

    private static void give(Setting setting, String text) {
        switch (setting) {
            case AttributeSetting(EObject owner, EAttribute attribute) ->
                owner.eSet(attribute, EcoreUtil.createFromString(attribute.getEAttributeType(), text));
            case ParameterSetting(Source owner, ParameterDeclaration declared) ->
                owner.getParameters().add(Sources.parameter(declared.name(), text));
        }
    }

    private Optional<String> value(ParameterDeclaration declared, EObject element) {
        Optional<Mesh> mesh = session.review().mesh().map(LoadedMesh::mesh).filter(_ -> "m".equals(declared.unit()));
        double metres =
                session.root().getMesh() == null ? 1 : session.root().getMesh().metresPerUnit();
        return switch (declared.type()) {
            case FACET_GROUP, REGION -> leastUsed(Choice.names(declared, parent, session), element);
            case SPECIES, CHOICE ->
                Choice.names(declared, parent, session).stream().findFirst();
            case VECTOR, ROWS ->
                Optional.of(mesh.map(known -> middle(known, metres)).orElse("0 0"));
            case INTEGER -> inRange("1000", declared);
            case NUMBER, FIELD ->
                inRange(
                        mesh.map(known -> Figures.of(metres * width(known) / 10, ROUND))
                                .orElse(BY_UNIT.getOrDefault(declared.unit(), "1")),
                        declared);
            case FLAG -> Optional.of("false");
            case FILE, TEXT -> Optional.empty();
        };
    }

    private static Optional<String> inRange(String number, ParameterDeclaration declared) {
        return Optional.of(number).filter(_ -> declared.range().contains(Double.parseDouble(number)));
    }

    /** The first name that neither the element nor its neighbours use, or else the first. */
    private Optional<String> leastUsed(List<String> names, EObject element) {
        Set<String> used = used(element);
        return names.stream().min(Comparator.comparing(used::contains));
    }

    private Set<String> used(EObject element) {
        return Stream.concat(parent.eContents().stream(), Stream.of(element))
                .flatMap(each -> Setting.of(each, session.sourceTypes()).stream())
                .filter(each -> each.declaration().type() != ParameterType.TEXT)
                .map(Setting::given)
                .collect(Collectors.toSet());
    }

    private static double width(Mesh mesh) {
        Vec3 size = mesh.bounds().size();
        return Math.min(size.x(), size.y());
    }

    /** The middle of the mesh, or the nearest cell's where the mesh has a hole there. */
    private static String middle(Mesh mesh, double metres) {
        Vec3 centre = mesh.bounds().centre();
        int nearest = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            double distance = mesh.centroid(cell).minus(centre).norm();
            if (distance < least) {
                least = distance;
                nearest = cell;
            }
        }
        boolean covered = Math.pow(least, mesh.dimension()) < mesh.cellMeasure(nearest);
        Vec3 point = (covered ? centre : mesh.centroid(nearest)).times(metres);
        return IntStream.range(0, mesh.dimension())
                .mapToObj(axis -> Figures.of(point.get(axis)))
                .collect(Collectors.joining(" "));
    }
}
