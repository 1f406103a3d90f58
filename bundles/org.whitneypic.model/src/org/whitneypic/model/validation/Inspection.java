package org.whitneypic.model.validation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;
import org.whitneypic.io.Severity;
import org.whitneypic.mesh.Group;
import org.whitneypic.mesh.Mesh;
import org.whitneypic.mesh.Vec3;
import org.whitneypic.model.Cases;
import org.whitneypic.model.file.CaseFile;
import org.whitneypic.model.formula.BoundFormula;
import org.whitneypic.model.formula.Formula;
import org.whitneypic.model.formula.Scope;
import org.whitneypic.model.parameter.Attributes;
import org.whitneypic.model.parameter.ParameterDeclaration;
import org.whitneypic.model.parameter.ParameterType;
import org.whitneypic.model.parameter.ParameterValue;
import org.whitneypic.model.parameter.SourceDeclaration;
import org.whitneypic.model.pic.Boundary;
import org.whitneypic.model.pic.Case;
import org.whitneypic.model.pic.Material;
import org.whitneypic.model.pic.MeshDefinition;
import org.whitneypic.model.pic.Parameter;
import org.whitneypic.model.pic.Periodic;
import org.whitneypic.model.pic.PicPackage;
import org.whitneypic.model.pic.Source;
import org.whitneypic.model.pic.Variable;

/** One validation of a case: what the rules look at, worked out once, and what they find. */
final class Inspection {

    private final CaseFile file;
    private final Map<String, Formula> overrides;
    private final Surroundings surroundings;
    private final Scope scope;
    private final List<EObject> elements = new ArrayList<>();
    private final List<SourceDeclaration> sourceTypes;
    private final Map<EAttribute, ParameterDeclaration> declarations = new HashMap<>();
    private final Map<EObject, List<Setting>> settingsByOwner = new LinkedHashMap<>();
    private final List<Finding> findings = new ArrayList<>();

    /** The elements that have errors, and all that hold them. */
    private final Set<EObject> unsound = new HashSet<>();

    private boolean meshAsked;
    private @Nullable Mesh mesh;

    Inspection(CaseFile file, Map<String, Formula> overrides, Surroundings surroundings) {
        this.file = file;
        this.overrides = overrides;
        this.surroundings = surroundings;
        scope = Cases.scope(file.root(), overrides);
        elements.add(file.root());
        file.root().eAllContents().forEachRemaining(elements::add);
        sourceTypes = elements(Source.class).isEmpty() ? List.of() : surroundings.sourceTypes();
        for (EObject element : elements) {
            if (element instanceof Source source) {
                sourceType(source).ifPresent(type -> readParameters(source, type));
            } else if (!(element instanceof Parameter || element instanceof Variable)) {
                readAttributes(element);
            }
        }
    }

    private void readAttributes(EObject element) {
        for (EAttribute attribute : element.eClass().getEAllAttributes()) {
            String text = Cases.text(element, attribute);
            if (text != null && !(text.isBlank() && attribute.isRequired())) {
                add(element, attribute, declarations.computeIfAbsent(attribute, Attributes::declaration), text);
            }
        }
    }

    private void readParameters(Source source, SourceDeclaration type) {
        for (ParameterDeclaration declared : type.parameters()) {
            Optional<Parameter> given = source.getParameters().stream()
                    .filter(parameter -> declared.name().equals(parameter.getName()))
                    .findFirst();
            if (given.isEmpty()) {
                declared.defaultValue()
                        .ifPresent(text -> add(source, PicPackage.Literals.SOURCE__TYPE, declared, text));
            } else if (given.get().getValue() != null) {
                add(
                        given.get(),
                        PicPackage.Literals.PARAMETER__VALUE,
                        declared,
                        given.get().getValue());
            }
        }
    }

    private void add(EObject element, EAttribute attribute, ParameterDeclaration declaration, String text) {
        Setting setting = Setting.read(element, attribute, declaration, text, scope);
        settingsByOwner.computeIfAbsent(setting.owner(), _ -> new ArrayList<>()).add(setting);
    }

    CaseFile file() {
        return file;
    }

    Case root() {
        return file.root();
    }

    Map<String, Formula> overrides() {
        return overrides;
    }

    Scope scope() {
        return scope;
    }

    <T> List<T> elements(Class<T> type) {
        return elements.stream().filter(type::isInstance).map(type::cast).toList();
    }

    /** Every value but those of variables. */
    List<Setting> settings() {
        return settingsByOwner.values().stream().flatMap(List::stream).toList();
    }

    List<Setting> settings(ParameterType type) {
        return settings().stream()
                .filter(setting -> setting.declaration().type() == type)
                .toList();
    }

    List<Setting> settingsOf(EObject owner) {
        return settingsByOwner.getOrDefault(owner, List.of());
    }

    /** The value of an attribute, if it has a valid one. */
    <T extends ParameterValue> Optional<T> value(EObject element, EAttribute attribute, Class<T> type) {
        return settingsOf(element).stream()
                .filter(setting -> setting.attribute().equals(attribute))
                .findFirst()
                .map(Setting::value)
                .map(type::cast);
    }

    /** Whether two elements have valid values of an attribute, and those are not equal. */
    boolean differ(EObject one, EObject other, EAttribute attribute) {
        return value(one, attribute, ParameterValue.class)
                .flatMap(own -> value(other, attribute, ParameterValue.class).filter(theirs -> !theirs.equals(own)))
                .isPresent();
    }

    List<String> dropInFolders() {
        return surroundings.dropInFolders();
    }

    List<SourceDeclaration> sourceTypes() {
        return sourceTypes;
    }

    Optional<SourceDeclaration> sourceType(Source source) {
        return sourceTypes.stream()
                .filter(type -> type.id().equals(source.getType()))
                .findFirst();
    }

    Optional<Mesh> mesh() {
        if (!meshAsked && root().getMesh() != null && isSound(root().getMesh())) {
            mesh = surroundings.mesh().orElse(null);
        }
        meshAsked = true;
        return Optional.ofNullable(mesh);
    }

    /** Whether an element and all in it have values, and no errors so far. */
    boolean isSound(EObject element) {
        return !unsound.contains(element) && hasValues(element);
    }

    private boolean hasValues(EObject element) {
        return settingsOf(element).stream().allMatch(setting -> setting.fault() == null)
                && element.eContents().stream().allMatch(this::hasValues);
    }

    Optional<Group> facetGroup(@Nullable String name) {
        return name == null ? Optional.empty() : mesh().flatMap(known -> known.facetGroup(name));
    }

    /** The mesh's group that a setting names, if it is of a type that names one. */
    Optional<Group> group(Setting setting) {
        return switch (setting.declaration().type()) {
            case FACET_GROUP -> facetGroup(setting.text());
            case REGION -> mesh().flatMap(known -> known.cellGroup(setting.text()));
            default -> Optional.empty();
        };
    }

    OptionalDouble courantLimit() {
        return surroundings.courantLimit();
    }

    /** A place where two of the case's conductors are one piece of metal. Needs a sound device. */
    Optional<Vec3> contact(Boundary one, Boundary other) {
        List<Boundary> all = root().getBoundaries();
        return surroundings.contact(all.indexOf(one), all.indexOf(other));
    }

    /** Whether there is a mesh, and no error has been found in what fills and bounds it. */
    boolean hasSoundDevice() {
        return mesh().isPresent()
                && !hasErrorOn(element -> element instanceof MeshDefinition
                        || element instanceof Material
                        || element instanceof Boundary
                        || element instanceof Periodic)
                && root().getMaterials().stream()
                        .flatMap(material -> settingsOf(material).stream())
                        .allMatch(setting -> setting.fault() == null);
    }

    /** A formula in x, y, z and t, if the attribute holds a valid one. */
    Optional<BoundFormula> field(EObject element, EAttribute attribute) {
        return value(element, attribute, ParameterValue.Field.class).map(ParameterValue.Field::value);
    }

    int line(EObject element) {
        return file.place(element).line();
    }

    /** Another element as a message names it. */
    String mention(EObject element) {
        return Subjects.of(element) + " in line " + line(element);
    }

    boolean hasErrorOn(Predicate<EObject> elementsOfInterest) {
        return findings.stream()
                .anyMatch(
                        finding -> finding.severity() == Severity.ERROR && elementsOfInterest.test(finding.element()));
    }

    /** Reports a cause and its remedy, after the name of the element and the feature's value. */
    void error(EObject element, @Nullable EStructuralFeature feature, String message) {
        report(new Finding(element, feature, Severity.ERROR, Subjects.of(element, feature) + ": " + message));
    }

    void error(Setting setting, String message) {
        report(new Finding(setting.element(), setting.attribute(), Severity.ERROR, setting.subject() + ": " + message));
    }

    void warning(EObject element, String message) {
        report(Finding.warning(element, null, message));
    }

    void report(Finding finding) {
        findings.add(finding);
        if (finding.severity() == Severity.ERROR) {
            for (EObject each = finding.element(); each != null; each = each.eContainer()) {
                unsound.add(each);
            }
        }
    }

    List<Finding> findings() {
        return findings;
    }
}
