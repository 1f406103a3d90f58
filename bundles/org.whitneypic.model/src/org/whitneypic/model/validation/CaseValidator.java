package org.whitneypic.model.validation;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.whitneypic.model.file.CaseFile;
import org.whitneypic.model.formula.Formula;

/** Holds a case to every rule. Since rules relate elements to each other, the whole case is validated at its root. */
public final class CaseValidator {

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
}
