package org.whitneypic.model.validation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.whitneypic.model.Samples.MESH;
import static org.whitneypic.model.Samples.RUN;
import static org.whitneypic.model.Samples.caseOf;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.whitneypic.io.InputException;
import org.whitneypic.mesh.Vec3;
import org.whitneypic.model.Cases;
import org.whitneypic.model.file.CaseFile;
import org.whitneypic.model.formula.Formula;
import org.whitneypic.model.formula.FormulaException;
import org.whitneypic.model.parameter.ParameterValue;
import org.whitneypic.model.pic.Case;

/** Each fault is found once, at its place, and told with its remedy. */
class CaseValidatorTest {

    private static final String DENSITY = "density=1";

    private Path path;
    private Square square;
    private Map<String, Formula> overrides = Map.of();

    @BeforeEach
    void setUp(@TempDir Path folder) throws IOException, InputException {
        path = Files.createFile(folder.resolve("square.msh")).resolveSibling("a.wpic");
        square = new Square();
    }

    private List<String> findingsOfWhole(String... lines) throws InputException {
        CaseFile file = CaseFile.parse(caseOf(lines), path);
        return new CaseValidator(file, overrides, square)
                .findings().stream()
                        .map(finding -> finding.problem(file).toString().replace(path + ":", ""))
                        .toList();
    }

    /** Validates the body, from line 2 on, with a mesh and a run. Each finding must hold its expected part. */
    private void assertFinds(String body, String... expected) throws InputException {
        List<String> found = findingsOfWhole(body.replace('\'', '"'), MESH, RUN);
        assertEquals(expected.length, found.size(), found.toString());
        for (int i = 0; i < expected.length; i++) {
            assertTrue(found.get(i).contains(expected[i].replace('\'', '"')), found.get(i));
        }
    }

    private static String source(String... parameters) {
        return Arrays.stream(parameters)
                .map(pair -> "<parameter name='" + pair.replace("=", "' value='") + "'/>")
                .collect(Collectors.joining(
                        "",
                        "<species name='e-' charge='-qe' mass='me'><source type='probing'>",
                        "</source></species>"));
    }

    @Test
    void aSoundCaseHasNoFindings() throws InputException {
        assertFinds("""
                <variable name='R' value='2*r'/><variable name='r' value='0.25'/><variable name='s' value='x*y'/>
                <boundary group='wall' particles='reflect'/><boundary group='left' particles='reflect'/>
                <appliedField bz='s*sin(t)'/><probe name='corner µ' position='1 2*R 7'/>
                <run name='a.1' steps='1e3/R' seed='-4' timeStep='1.11e-10' formats='' checkpointEvery='0'/>
                """ + source(DENSITY, "table=square.msh", "partner=e-", "group=left", "shape=Ring", "note="));
        assertEquals(List.of("sources", "mesh", "limit"), square.questions());
    }

    @Test
    void requiredPartsMustBeThere() throws InputException {
        assertEquals(
                List.of(
                        "1: the case: it has no mesh. Add a mesh element.",
                        "1: the case: it has no run. Add a run element."),
                findingsOfWhole());
        assertFinds("<run name=' ' steps=''/>", "2: run ' ': it has no name.", "it has no steps. Give it steps='...'.");
        assertFinds("<variable/><boundary/><probe/>", "no name", "no value", "no group", "no name", "no position");
        assertFinds("<species name='e' charge='1' mass='1'/>", "2: warning: species 'e': it has no source");
    }

    @Test
    void valuesMustBeFiniteAndInRange() throws InputException {
        assertFinds("<run name='r' steps='-20'/>", "2: run 'r', steps '-20': it must be at least 0, but is -20.");
        assertFinds("<run name='r' steps='1.5' diagnosticsEvery='0' timeStep='t'/>", "whole", "depend", "at least 1");
        assertFinds(source(DENSITY).replace("'me'", "'0'"), "species 'e-', mass '0': it must be above 0");
        assertFinds("<appliedField bz='sqrt(-1)'/>", "appliedField, bz 'sqrt(-1)': it is not a number");
        assertFinds("<appliedField bz='1.0e-3*foo'/>", "nothing is called 'foo'");
        assertFinds("<appliedField bz='" + "(".repeat(100_000) + "'/>", "bz '" + "(".repeat(60) + "...': the formula");
    }

    @Test
    void namesMustBeFitForFilesAndDiffer() throws InputException {
        for (String name : List.of("../x", "a\\b", "a,b", "=1", " a", "a.", "..", "a&#10;b", "a".repeat(61))) {
            assertFinds("<probe name='" + name + "' position='0 0'/>", "goes into file names");
        }
        assertFinds("<run name='default' steps='1'/>", "4: run 'default': the one in line 2 has the same name.");
        assertFinds("<run name='DEFAULT' steps='1'/>", "but for letter case");
    }

    @Test
    void aFaultyVariableIsReportedOnlyWhereItIsDefined() throws InputException {
        assertFinds(
                "<appliedField bz='b'/><variable name='b' value='a'/>\n<variable name='a' value='1,5'/>",
                "3: variable 'a', value '1,5': it has a comma in a number");
        assertFinds("<variable name='a' value='b'/><variable name='b' value='a'/>", "depends on itself");
        assertFinds("<variable name='c' value='1'/><variable name='2a' value='1'/>", "already know", "Begin with");
        assertFinds("<variable name='a' value='1'/>\n<variable name='a' value='2'/>", "3: variable 'a': it is defined");
    }

    @Test
    void overridesReplaceValuesAndMustNameVariables() throws InputException {
        String body = "<variable name='count' value='-1'/><run name='r' steps='count'/>";
        overrides = Map.of("count", Formula.of("2*3"));
        assertFinds(body);
        overrides = Map.of("count", Formula.of("2*"), "cuont", Formula.of("1"));
        assertFinds(
                body,
                "cannot set 'cuont': the case has no such variable. Did you mean 'count'?",
                "set to '2*' for this run");
    }

    @Test
    void groupsMustBeTheMeshsOwn() throws InputException {
        assertFinds("<boundary group='wal'/>", "2: boundary 'wal': the mesh has no such group. Did you mean");
        assertFinds("<boundary group='upper'/>", "of cells, not of facets");
        assertFinds(source(DENSITY, "region=wall"), "no such region (that name is of facets, not of cells). It has:");
    }

    @Test
    void boundariesThatShareAFacetMustAgree() throws InputException {
        assertFinds("<boundary group='left' particles='reflect'/><boundary group='right'/>");
        assertFinds(
                "<boundary group='left' particles='reflect'/>\n<boundary group='wall'/>",
                "3: boundary 'wall': it shares facets with boundary 'left' in line 2, but differs from it in"
                        + " particles.");
        assertFinds("<boundary group='left'/><boundary group='left'/>", "names this group too");
    }

    @Test
    void probesMustLieInTheMesh() throws InputException {
        assertFinds("<probe name='p' position='50 20'/>", "outside the mesh, which lies between (0, 0) m and (1, 1) m");
    }

    @Test
    void theTimeStepMustBeStable() throws InputException {
        assertFinds("<run name='r' steps='1' timeStep='5e-10'/>", "2: run 'r': timeStep 5.0e-10 s is above");
        assertFinds("<run name='r' steps='1' timeStep='1.12e-10'/>", "Courant limit, 1.11e-10 s. Lower it");
    }

    @Test
    void fieldsMustBeFiniteAndInRangeWhereTheyApply() throws InputException {
        assertFinds("<initialField ez='1/x'/>", "ez '1/x': it is infinite at (0, ");
        assertFinds("<appliedField ex='sqrt(t-1)'/>", "it is not a number when t = 0");
        assertFinds(source("density=sqrt(x-y)", "region=lower"));
        assertFinds(source("density=sqrt(x-y)"), "not a number at (0, 1) m");
        assertFinds(source("density=1/x", "group=right"));
        assertFinds(source("density=x-y"), "must be at least 0, but is -0.333333 at (0.333333, 0.666667) m");
    }

    @Test
    void sourcesAreHeldToTheirDeclarations() throws InputException {
        assertFinds(source().replace("probing", "ufo"), "source 'ufo': no such source type is installed. Install");
        assertFinds(source(), "it has no density. Add <parameter name='density'");
        assertFinds(source("densty=1"), "parameter 'densty': this type of source has no such parameter. Did you mean");
        assertFinds(source(DENSITY, DENSITY), "Keep one");
        assertFinds(source("density=-1"), "at least 0");
        assertFinds(source(DENSITY, "share=2"), "value '2': it must be above 0 and at most 1, but is 2.");
        assertFinds(source(DENSITY, "table=gone.csv"), "'gone.csv': there is no such file");
        assertFinds(source(DENSITY, "partner=ion"), "no such species. It has: e-.");
        assertFinds(source(DENSITY, "shape=cube", "quiet=yes"), "one of: disc, ring", "one of: true, false");
        assertFinds(source(DENSITY, "rows=1 2; 3 q"), "row 2: in its component 'q'");
    }

    @Test
    void parametersAreReadAsTheirTypesWithDefaults() throws InputException, FormulaException {
        String body = source("density=2*x", "count=2^4", "drift=0 c", "quiet=True", "rows=1 2;; 3, 2 + 2;");
        Case root = CaseFile.parse(caseOf(body), path).root();
        Map<String, ParameterValue> values =
                Square.PROBING.read(root.getSpecies().getFirst().getSources().getFirst(), Cases.scope(root, Map.of()));
        assertEquals(List.of("density", "share", "count", "drift", "quiet", "rows"), List.copyOf(values.keySet()));
        assertEquals(6, ((ParameterValue.Field) values.get("density")).value().at(3, 0, 0, 0));
        assertEquals(new ParameterValue.Real(0.5), values.get("share"));
        assertEquals(new ParameterValue.Whole(16), values.get("count"));
        assertEquals(new ParameterValue.Vector(new Vec3(0, 299_792_458, 0)), values.get("drift"));
        assertEquals(new ParameterValue.Flag(true), values.get("quiet"));
        assertArrayEquals(
                new double[][] {{1, 2}, {3, 4}},
                ((ParameterValue.Rows) values.get("rows")).value().toArray());
    }

    @Test
    void whatIsTrackedIsAShortListOfIds() throws InputException {
        String species = "<species name='e' charge='-qe' mass='me' track='%s'/>";
        assertFinds(species.formatted("0 first"), "no source", "'first' is not an id");
        assertFinds(species.formatted("9-2"), "no source", "backwards");
        assertFinds(species.formatted("0-999999999999"), "no source", "at most 10000");
    }

    @Test
    void theCourantLimitDoesNotBindElectrostaticRuns() throws InputException {
        assertFinds("<run name='r' steps='1' timeStep='1' physics='electrostatic' pusher='higuera-cary'/>");
    }

    @Test
    void onlyAConductorMayLieInsideTheMesh() throws InputException {
        assertFinds("<boundary group='diagonal'/><boundary group='left' field='open'/>");
        assertFinds(
                "<boundary group='diagonal' field='open'/>",
                "field 'open': the group lies inside the mesh at (0.5, 0.5) m");
        assertFinds("<boundary group='diagonal' field='magnetic'/>", "only a conductor");
    }

    @Test
    void periodicSidesLieOutsideAndBelongToNothingElse() throws InputException {
        String pair = "<periodic group='left' partner='right'/>";
        assertFinds(pair);
        assertFinds(
                pair + "\n<boundary group='right'/>",
                "at (1, 0.5) m this side is also part of boundary 'right' in line 3");
        assertFinds(pair + pair, "part of periodic 'left'", "part of periodic 'left'");
        assertFinds(pair.replace("right", "left"), "Name two opposite sides");
        assertFinds(
                pair.replace("right", "diagonal"),
                "partner 'diagonal': this side lies inside the mesh at (0.5, 0.5) m");
    }

    @Test
    void materialsThatShareACellMustAgreeInValue() throws InputException {
        String lower = "<material region='lower' permittivity='4'/>\n";
        assertFinds(lower + "<material region='upper' permittivity='2'/>");
        assertFinds(lower + "<material region='left' permittivity='2*2'/>");
        assertFinds(
                lower + "<material region='left' particles='absorb'/>",
                "3: material 'left': it overlaps material 'lower' in line 2 at (0.666667, 0.333333) m, but"
                        + " differs from it in permittivity and particles.");
        assertFinds(lower + lower, "names this region too");
    }

    @Test
    void aColumnOfAbsorbedChargeHasOneOwner() throws InputException {
        assertFinds("<boundary group='left'/><material region='left'/>");
        assertFinds("<boundary group='left'/><material region='left' particles='absorb'/>", "share a column");
    }

    @Test
    void aFaultyMaterialKeepsTheCourantLimitFromBeingAsked() throws InputException {
        assertFinds(
                "<variable name='k' value='1+'/><material region='lower' permittivity='k'/><run name='r'"
                        + " steps='1' timeStep='1'/>",
                "variable 'k'");
        assertFinds(
                "<material region='lower' conductivity='1/0'/><run name='r' steps='1' timeStep='1'/>", "conductivity");
    }

    @Test
    void aVoltageIsAFiniteFormulaInTimeOnAConductor() throws InputException {
        String ground = "<boundary group='right' voltage='0'/>";
        assertFinds(ground + "<boundary group='left' voltage='5*min(1,t/1e-9)'/>");
        assertFinds(ground + "<boundary group='left' voltage='5*y'/>", "voltage '5*y': it depends on x, y or z");
        assertFinds(ground + "<boundary group='left' voltage='1/t'/>", "infinite when t = 0");
        assertFinds(ground + "<boundary group='left' field='open' voltage='1'/>", "only a conductor can be held");
        assertFinds("<current jz='1/x'/>", "jz '1/x': it is infinite at (0, ");
        assertFinds("<appliedTable path='square.msh' scale='x'/>", "one scale all over");
    }

    @Test
    void aMissingMeshIsNotAskedFor() throws InputException {
        List<String> found = findingsOfWhole(
                MESH.replace("square", "gone"), "<boundary group='x'/>", "<run name='r' steps='1' timeStep='1'/>");
        assertEquals(1, found.size());
        assertTrue(found.getFirst().startsWith("2: mesh \"gone.msh\": there is no such file."), found.getFirst());
        assertEquals(List.of(), square.questions());
    }

    @Test
    void boundariesThatShareAFacetAreComparedByTheValuesOfTheirVoltages() throws InputException {
        String body = "<boundary group='left' voltage='0'/><boundary group='wall' %s/>";
        assertFinds(body.formatted("voltage='0.0'"));
        assertFinds(body.formatted("voltage='1'"), "differs from it in voltage");
        assertFinds(body.formatted(""), "differs from it in voltage");
    }

    @Test
    void anEmptyPathIsNotTakenForAFolder() throws InputException {
        assertFinds(source(DENSITY, "table="), "it is empty. Name a file");
        assertFinds(source(DENSITY, "table=."), "this is a folder");
    }
}
