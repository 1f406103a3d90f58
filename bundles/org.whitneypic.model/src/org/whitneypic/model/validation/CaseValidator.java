package org.whitneypic.model.validation;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.BasicDiagnostic;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.DiagnosticChain;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EValidator;
import org.eclipse.emf.ecore.impl.EValidatorRegistryImpl;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.jspecify.annotations.Nullable;
import org.whitneypic.io.Severity;
import org.whitneypic.model.file.CaseFile;
import org.whitneypic.model.formula.Formula;
import org.whitneypic.model.pic.PicPackage;

/** Holds a case to every rule. Since rules relate elements to each other, the whole case is validated at its root. */
public final class CaseValidator implements EValidator {

    /** The source of this validator's diagnostics, whose data are the element and, if there is one, the feature. */
    public static final String DIAGNOSTIC_SOURCE = "org.whitneypic.model";

    /** The rules that need no mesh, among them those that find a bad mesh element. */
    private static final List<Rule> FIRST_RULES = List.of(
            new RequiredRule(),
            new FileRule(),
            new NameRule(),
            new VariableRule(),
            new SourceRule(),
            new ValueRule(),
            new GeometryRule());

    /** The rest, with the Courant limit last. */
    private static final List<Rule> LATER_RULES = List.of(
            new SpeciesReferenceRule(),
            new GroupRule(),
            new BoundaryOverlapRule(),
            new SheetRule(),
            new PeriodicRule(),
            new MaterialRule(),
            new TimeOnlyRule(),
            new ProbeRule(),
            new FieldRule(),
            new VoltageRule(),
            new TrackRule(),
            new CourantRule());

    private final CaseFile file;
    private final Map<String, Formula> overrides;
    private final Surroundings surroundings;

    /** A validator of the file's case, with {@code overrides} in place of the values of those variables. */
    public CaseValidator(CaseFile file, Map<String, Formula> overrides, Surroundings surroundings) {
        this.file = file;
        this.overrides = Map.copyOf(overrides);
        this.surroundings = surroundings;
    }

    /** All that is wrong with the case as it is now, in the order of the file. */
    public List<Finding> findings() {
        return findings(
                Stream.concat(FIRST_RULES.stream(), LATER_RULES.stream()).toList());
    }

    /** What can be found wrong without making the mesh. */
    public List<Finding> findingsWithoutMesh() {
        return findings(FIRST_RULES);
    }

    private List<Finding> findings(List<Rule> rules) {
        var inspection = new Inspection(file, overrides, surroundings);
        rules.forEach(rule -> rule.check(inspection));
        return inspection.findings().stream()
                .sorted(Comparator.comparingInt(
                        finding -> finding.problem(file).place().line()))
                .toList();
    }

    /** The same for EMF's clients: a diagnostician that validates cases with this validator. */
    public Diagnostician diagnostician() {
        var registry = new EValidatorRegistryImpl();
        registry.put(PicPackage.eINSTANCE, this);
        return new Diagnostician(registry);
    }

    @Override
    public boolean validate(EObject element, @Nullable DiagnosticChain chain, @Nullable Map<Object, Object> context) {
        List<Finding> findings = element.equals(file.root()) ? findings() : List.of();
        if (chain != null) {
            findings.forEach(finding -> chain.add(diagnostic(finding)));
        }
        return findings.stream().noneMatch(finding -> finding.severity() == Severity.ERROR);
    }

    @Override
    public boolean validate(
            EClass type, EObject element, @Nullable DiagnosticChain chain, @Nullable Map<Object, Object> context) {
        return validate(element, chain, context);
    }

    /** A value means nothing without its element and the case's variables, so alone it is always valid. */
    @Override
    public boolean validate(
            EDataType type, Object value, @Nullable DiagnosticChain chain, @Nullable Map<Object, Object> context) {
        return true;
    }

    private static Diagnostic diagnostic(Finding finding) {
        int severity = finding.severity() == Severity.ERROR ? Diagnostic.ERROR : Diagnostic.WARNING;
        Object[] data = Stream.concat(Stream.of(finding.element()), Stream.ofNullable(finding.feature()))
                .toArray();
        return new BasicDiagnostic(severity, DIAGNOSTIC_SOURCE, 0, finding.message(), data);
    }
}
