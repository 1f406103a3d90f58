package org.whitneypic.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.junit.jupiter.api.Test;
import org.whitneypic.engine.Engine;
import org.whitneypic.engine.setup.Constants;
import org.whitneypic.io.InputException;
import org.whitneypic.io.Problem;
import org.whitneypic.mesh.Group;
import org.whitneypic.mesh.Mesh;
import org.whitneypic.mesh.Vec3;
import org.whitneypic.model.file.CaseFile;
import org.whitneypic.model.formula.Formula;
import org.whitneypic.model.pic.Geometry;
import org.whitneypic.model.pic.PicFactory;

/** Meshes that a case describes, from its text to a run. The mesh element is in line 2. */
class GeometryCasesTest extends CaseFixture {

    private static final String STATIC =
            "<run name='main' steps='1' timeStep='1e-9' physics='electrostatic' formats=''/>";
    private static final String SQUARE = "<rectangle to='1 1'/>";
    private static final String RING =
            "<circle radius='2' sides='anode'/><circle role='hole' radius='1' name='cathode'/>";
    private static final String VOLT = "<boundary group='cathode' voltage='0'/><boundary group='anode' voltage='1'/>";

    private static String geometry(String attributes, String content) {
        return "<mesh xsi:type='pic:Geometry' " + attributes + ">" + content + "</mesh>";
    }

    private CaseFile parse(String body) throws InputException {
        return CaseFile.parse(
                "<pic:Case xmlns:pic='urn:whitney:case:1' xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance'>\n"
                        + body + STATIC + "</pic:Case>",
                folder.resolve("case.wpic"));
    }

    private Mesh mesh(String body) throws InputException {
        return planner.mesh(parse(body)).mesh();
    }

    private List<Problem> problems(String body) throws InputException {
        return planner.review(parse(body), RunOptions.DEFAULT, new NullProgressMonitor())
                .problems();
    }

    private double capacitance(String body) throws Exception {
        try (Engine engine = planner.prepare(parse(body), RunOptions.DEFAULT, new NullProgressMonitor())
                .start()
                .engine()) {
            engine.step();
            return 2 * engine.measure().electricEnergy() / Constants.EPS0;
        }
    }

    private static double measure(Mesh mesh, String facets) {
        return mesh.facetGroup(facets)
                .orElseThrow()
                .members()
                .mapToDouble(mesh::facetMeasure)
                .sum();
    }

    private static RunOptions set(String name, String value) {
        return RunOptions.DEFAULT.withVariable(name, Formula.of(value));
    }

    private void assertRefused(String body, int line, String... parts) throws InputException {
        List<Problem> problems = problems(body);
        assertEquals(1, problems.size(), problems::toString);
        assertEquals(line, problems.getFirst().place().line(), problems::toString);
        assertSays(problems.getFirst().message(), parts);
    }

    @Test
    void eachRefinementQuartersTheErrorOfACoaxialCapacitance() throws Exception {
        double[] errors = new double[3];
        for (int times = 0; times < errors.length; times++) {
            errors[times] =
                    capacitance(geometry("size='0.3' refine='" + times + "'", RING) + VOLT) - 2 * Math.PI / Math.log(2);
        }
        assertEquals(4, errors[0] / errors[1], 0.6);
        assertEquals(4, errors[1] / errors[2], 0.3);
    }

    @Test
    void extrudedLayersOfDielectricAreCapacitorsInSeries() throws Exception {
        String body = geometry(
                        "unit='mm' size='1'",
                        "<rectangle to='4 3' sides='wall' left='cathode' right='anode'/>"
                                + "<rectangle role='region' name='glass' from='1 -1' to='5 4'/><extrusion length='2'/>")
                + VOLT
                + "<material region='glass' permittivity='3'/><boundary group='wall' field='magnetic'/>"
                + "<periodic group='back' partner='front'/>";
        assertEquals(3e-3 * 2e-3 / (1e-3 + 3e-3 / 3), capacitance(body), 1e-10);
    }

    @Test
    void periodicSidesMatchHoweverTheSizeVaries() throws Exception {
        assertEquals(
                List.of(),
                problems(geometry("size='0.05 + 0.2*x*y'", SQUARE)
                        + "<periodic group='left' partner='right'/><periodic group='top' partner='bottom'/>"));
    }

    @Test
    void anArcThroughAPointIsTheArcAroundItsCentre() throws Exception {
        for (String arc : List.of("via='0 1'", "centre='0 0' clockwise='true'")) {
            Mesh mesh = mesh(geometry(
                    "size='0.05'",
                    "<outline sides='base'><point at='-1 0' side='dome' " + arc + "/><point at='1 0'/></outline>"));
            assertEquals(Math.PI, measure(mesh, "dome"), 1e-3);
            assertEquals(2, measure(mesh, "base"), 1e-12);
            assertEquals(1, mesh.bounds().max().y(), 1e-3);
        }
    }

    @Test
    void onlyADomainsSidesHaveNamesByDefault() throws Exception {
        Mesh mesh = mesh(geometry("", "<rectangle to='3 3' top='lid'/><rectangle role='hole' from='1 1' to='2 2'/>"));
        assertEquals(
                List.of("bottom", "left", "lid", "right"),
                mesh.groups().stream().map(Group::name).toList());
        assertEquals(3, measure(mesh, "left"), 1e-12);
        assertEquals(8, mesh.measure(), 1e-12);
    }

    @Test
    void aBoxLiesBetweenItsCornersAndRefinesEightfold() throws Exception {
        Mesh mesh = mesh("<mesh xsi:type='pic:Box' from='1 2 3' to='-1 1 2' size='0.5' refine='1'/>");
        assertEquals(8 * 6 * 4 * 2 * 2, mesh.cellCount());
        assertEquals(new Vec3(-1, 1, 2), mesh.bounds().min());
        assertEquals(2, measure(mesh, "front"), 1e-12);
    }

    @Test
    void aMeshIsKeptUntilAValueThatItUsesChanges() throws Exception {
        String body = "<variable name='w' value='1'/><variable name='h' value='0.2'/><variable name='other' value='1'/>"
                + geometry("size='h*(1+x)'", "<rectangle to='w 1'/><facetGroup name='end' where='nx > 0.9'/>");
        var monitor = new NullProgressMonitor();
        Mesh first = mesh(body);
        assertSame(first, planner.mesh(parse(body), set("other", "2"), monitor).mesh());
        assertNotSame(first, planner.mesh(parse(body), set("h", "0.1"), monitor).mesh());
        assertEquals(3, planner.mesh(parse(body), set("w", "3"), monitor).mesh().measure(), 1e-12);
        assertSays(
                assertThrows(InputException.class, () -> planner.mesh(parse(body), set("W", "3"), monitor))
                        .getMessage(),
                "no such variable");
    }

    @Test
    void meshingEndsWhenItIsCancelled() throws Exception {
        CaseFile file = parse(geometry("size='0.01'", SQUARE));
        var monitor = new NullProgressMonitor() {
            @Override
            public void subTask(String name) {
                setCanceled(true);
            }
        };
        assertThrows(OperationCanceledException.class, () -> planner.mesh(file, RunOptions.DEFAULT, monitor));
    }

    @Test
    void aPickedGroupSpreadsToTheFeatureAngleAndOutlivesRefinement() throws Exception {
        for (int times = 0; times < 2; times++) {
            Mesh square = mesh("<mesh xsi:type='pic:MeshFile' path='square.msh' refine='" + times + "'>"
                    + "<facetGroup name='two' seeds='0.3 0; 0.3 1.1'/><facetGroup name='all' seeds='0.3 0' angle='90'/>"
                    + "<facetGroup name='part' seeds='0.3 0' angle='90' where='0.5 > x'/></mesh>");
            assertEquals(128 << 2 * times, square.cellCount());
            assertEquals(2, measure(square, "two"), 1e-12);
            assertEquals(4, measure(square, "all"), 1e-12);
            assertEquals(2, measure(square, "part"), 1e-12);
        }
    }

    @Test
    void aConditionSeesCentresInTheMeshsUnitAndOutwardNormals() throws Exception {
        Mesh box = mesh("<variable name='nx' value='4'/>"
                + "<mesh xsi:type='pic:Box' unit='mm' to='0.3 2 4' divisions='3 nx nx'>"
                + "<facetGroup name='face' seeds='0.1 1 4.2' angle='0'/><facetGroup name='end' where='x = 0.1 + 0.2'/>"
                + "<facetGroup name='band' where='(nx > 0.9 or -0.9 > ny) and 3 > z > 1'/></mesh>");
        assertEquals(0.6, measure(box, "face"), 1e-12);
        assertEquals(8, measure(box, "end"), 1e-12);
        assertEquals(2 * 2.3, measure(box, "band"), 1e-12);
    }

    @Test
    void aShapeThatIsNoFigureIsRefusedInItsLine() throws Exception {
        assertRefused(geometry("", "\n<outline><point at='0 0'/><point at='1 0'/></outline>"), 3, "encloses nothing");
        assertRefused(
                geometry(
                        "",
                        "\n<outline><point at='0 0'/><point at='2 2'/><point at='2 0'/><point at='0 2'/></outline>"),
                3,
                "crosses itself near (1, 1)");
        assertRefused(
                geometry("", "<outline>\n<point at='0 0' centre='1 1'/><point at='3 0'/></outline>"),
                3,
                "Make the two equal");
        assertRefused(geometry("", "<outline>\n<point at='0 0' via='1 0'/><point at='3 0'/></outline>"), 3, "in line");
        assertRefused(geometry("", "\n<rectangle to='1 0'/>"), 3, "no height");
        assertRefused(geometry("", "\n<circle radius='-1'/>"), 3, "radius", "above 0");
        assertRefused(geometry("", SQUARE + "\n<circle role='region' radius='1'/>"), 3, "needs a name");
        assertRefused(geometry("", "\n<circle role='hole' radius='1'/>" + SQUARE), 3, "after the domain");
        assertRefused(geometry("", "\n<circle role='hole' radius='1'/>"), 2, "no domain");
        assertRefused("<mesh xsi:type='pic:Box' to='1 1'/>", 2, "flat");
    }

    @Test
    void aRefusalOfTheMesherLandsOnWhatCanMendIt() throws Exception {
        assertRefused(geometry("\nsize='0.1 - step(x - 0.5)'", SQUARE), 3, "positive");
        assertRefused(geometry("\nsize='1e-6'", SQUARE), 3, "cells");
        assertRefused(geometry("\nrefine='40'", SQUARE), 3, "Refine fewer times");
        assertRefused(geometry("", SQUARE + "\n<extrusion length='1' layers='1e12'/>"), 3, "fewer layers");
        assertRefused(geometry("", SQUARE + "\n<sideSize side='lefft' size='0.1'/>"), 3, "Did you mean \"left\"");
        assertRefused(
                geometry("", "<rectangle to='2 1'/>") + "\n<periodic group='left' partner='top'/>", 3, "translation");
        assertRefused(geometry("", "<circle radius='a'/>") + "\n<variable name='a' value='2*'/>", 3, "variable");
    }

    @Test
    void aGroupThatPicksNothingStopsARunButNotTheMesh() throws Exception {
        String body = geometry("", SQUARE + "\n<facetGroup name='far' where='x > 5'/>");
        assertRefused(body, 3, "picks nothing", "(1, 1)");
        assertEquals(1, planner.mesh(parse(body)).warnings().size());
        assertRefused(geometry("", SQUARE + "\n<facetGroup name='left' seeds='0 0'/>"), 3, "already");
        assertRefused(geometry("", SQUARE + "\n<facetGroup name='a' where='x > '/>"), 3, "missing");
    }

    @Test
    void aNewShapeIsSavedUnderItsOwnNameAndInItsPlace() throws Exception {
        CaseFile file = parse(geometry("", SQUARE + "<outline/>"));
        ((Geometry) file.root().getMesh()).getShapes().add(1, PicFactory.eINSTANCE.createCircle());
        assertTrue(file.text().replaceAll(">\\s+<", "><").contains(SQUARE + "<circle/><outline/>"), file.text());
    }
}
