package org.whitneypic.editor.design.content;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.whitneypic.editor.review.Remark;
import org.whitneypic.editor.session.TextSession;
import org.whitneypic.io.InputException;
import org.whitneypic.io.Severity;
import org.whitneypic.model.Cases;
import org.whitneypic.model.formula.Scope;
import org.whitneypic.model.geometry.GeometryException;
import org.whitneypic.model.geometry.Shapes;
import org.whitneypic.model.pic.Case;
import org.whitneypic.model.pic.Geometry;
import org.whitneypic.model.pic.LengthUnit;
import org.whitneypic.model.pic.PicFactory;
import org.whitneypic.model.pic.PicPackage.Literals;
import org.whitneypic.model.pic.PlaneShape;
import org.whitneypic.model.pic.Species;
import org.whitneypic.model.pic.Variable;
import org.whitneypic.model.validation.Finding;

/** The Design page's edits and words, on a real session and with no widgets. */
class EditsTest {

    private static final String TEXT = """
            <pic:Case xmlns:pic="urn:whitney:case:1" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
              <variable name="width" value="2"/>
              <variable name="width2" value="width / 4"/>
              <mesh xsi:type="pic:MeshFile" path="a &amp; &lt;b>.msh" unit="mm"/>
              <appliedField bz="0.1"/>
              <species name="Electron" charge="-qe" mass="me">
                <source type="list">
                  <parameter name="position" value="0 0;&#10;1 1"/>
                </source>
              </species>
              <species name="ion" charge="qe" mass="mp"/>
              <probe name="p" position="width2, 1"/>
            </pic:Case>
            """;

    private final TextSession session = new TextSession(TEXT, Path.of("case.wpic"), List.of());
    private final Case root = session.root();
    private final Edits edits = new Edits(session);

    @AfterEach
    void close() {
        session.dispose();
    }

    @Test
    void everyElementSurvivesTheClipboard() throws InputException {
        assertTrue(EcoreUtil.equals(root.eContents(), Snippets.read(Snippets.write(root.eContents()))));
        List<EObject> sources = root.getSpecies().getFirst().eContents();
        assertTrue(EcoreUtil.equals(sources, Snippets.read(Snippets.write(sources))));
        assertTrue(EcoreUtil.equals(root.eContents(), Snippets.read(TEXT)));
    }

    @Test
    void allThatCanBeAddedToAGeometryIsValidAndSurvivesTheClipboard() throws InputException, GeometryException {
        edits.retype(root.getMesh(), Literals.GEOMETRY);
        var geometry = (Geometry) root.getMesh();
        assertEquals(LengthUnit.MM, geometry.getUnit());
        Addition.at(geometry, session).forEach(edits::add);
        edits.add(Addition.at(geometry.getShapes().getLast(), session).getFirst());
        assertEquals(6, geometry.eContents().size());
        for (PlaneShape shape : geometry.getShapes()) {
            assertFalse(Shapes.evaluate(shape, Scope.of(Map.of())).sides().isEmpty());
        }
        for (var elements = geometry.eAllContents(); elements.hasNext(); ) {
            List<EObject> element = List.of(elements.next());
            assertTrue(EcoreUtil.equals(element, Snippets.read(Snippets.write(element))), element.toString());
        }
        session.select(List.of(root));
        assertEquals(Optional.empty(), edits.paste("<circle radius=\"1\"/>"));
        assertEquals(4, geometry.getShapes().size());
    }

    @Test
    void shapesAreRefusedByAMeshFileEvenBehindAGroupThatItCouldTake() {
        assertEquals(
                Optional.of("Select the geometry that is to have this circle, then paste."),
                edits.paste("<facetGroup name=\"top\" where=\"ny > 0.9\"/><circle radius=\"1\"/>"));
        assertEquals(TEXT, session.document().get());
    }

    @Test
    void whatLiesAtAnyDepthInASelectedElementGoesWithIt() {
        edits.retype(root.getMesh(), Literals.GEOMETRY);
        edits.paste("<outline><point at=\"0 0\"/></outline>");
        EObject point = root.getMesh().eContents().getFirst().eContents().getFirst();
        session.select(List.of(root.getMesh(), point));

        assertEquals(List.of(root.getMesh()), edits.selected());
    }

    @Test
    void aGeometryOffersItsShapesBeforeTheGroupsThatNeedThem() {
        edits.retype(root.getMesh(), Literals.GEOMETRY);

        assertEquals(
                "Rectangle", Addition.at(root.getMesh(), session).getFirst().label());
    }

    @Test
    void aBoundaryShowsTheNumberThatASteadyVoltageComesTo() {
        edits.paste("<boundary group=\"a\" voltage=\"50 * width\"/><boundary group=\"b\" voltage=\"2 * t\"/>");

        assertEquals(
                List.of("100 V, absorb", "2 * t V, absorb"),
                root.getBoundaries().stream()
                        .map(each -> Caption.of(each, session).detail())
                        .toList());
    }

    @Test
    void aRemarkOnAShapeHasNoPlaceInAMeshOfAnotherType() {
        var remark = new Remark(Severity.ERROR, "it is too small.", 4, "//@mesh/@shapes.0", "radius");

        assertEquals(Optional.empty(), remark.in(session.file()));
    }

    @Test
    void inverseFunctionsAreOnOffer() {
        var field = new AttributeSetting(root.getAppliedField(), Literals.FIELD_COMPONENTS__BZ);
        assertEquals(
                List.of("asin("),
                Completion.after("as", field, root).stream()
                        .map(Completion::word)
                        .toList());
    }

    @Test
    void theClipboardHoldsTheTextOfTheFile() {
        assertEquals(
                "<probe name=\"p\" position=\"width2, 1\"/>\n",
                Snippets.write(List.of(root.getProbes().getFirst())));
    }

    @Test
    void aPasteThatIsRefusedChangesNothing() {
        for (String text : List.of("", "some words", "<probe", "<probes/>", "<source type=\"list\"/>")) {
            assertTrue(edits.paste(text).isPresent(), text);
        }
        assertEquals(TEXT, session.document().get());
    }

    @Test
    void aSourceIsPastedIntoTheSelectedSpecies() {
        Species ion = root.getSpecies().getLast();
        session.select(List.of(ion));
        assertEquals(Optional.empty(), edits.paste("<source type=\"disc\"/>"));
        assertEquals(ion.getSources(), session.selection());
    }

    @Test
    void copiesFollowTheirOriginalsUnderNamesOfTheirOwn() {
        session.select(root.getVariables());
        edits.duplicate();
        assertEquals(
                List.of("width", "width2", "width3", "width4"),
                root.getVariables().stream().map(Variable::getName).toList());
        session.domain().getCommandStack().undo();
        assertEquals(TEXT, session.document().get());
    }

    @Test
    void namesThatGoIntoFileNamesDifferByMoreThanLetterCase() {
        edits.add(Addition.at(Folder.of(Literals.CASE__SPECIES), session).getFirst());
        assertEquals("electron2", root.getSpecies().getLast().getName());
    }

    @Test
    void whatACaseHoldsOnceIsOfferedOnlyWhileItIsMissing() {
        Folder fields = Folder.of(Literals.CASE__APPLIED_FIELD);
        assertEquals(
                List.of("Applied field table", "Initial field", "Antenna"),
                Addition.at(fields, session).stream().map(Addition::label).toList());
        session.select(List.of(root.getAppliedField()));
        assertFalse(edits.canDuplicate());
        edits.remove();
        assertEquals(List.of(fields), session.selection());
        assertEquals("Applied field", Addition.at(fields, session).getFirst().label());
    }

    @Test
    void eachKindOfBoundaryAndMaterialStartsWithTheValuesThatMakeIt() {
        Addition.at(Folder.of(Literals.CASE__BOUNDARIES), session).forEach(edits::add);
        Addition.at(Folder.of(Literals.CASE__MATERIALS), session).forEach(edits::add);
        String text = session.document().get();
        for (String part : List.of(
                "voltage=\"0\"",
                "field=\"magnetic\"",
                "field=\"open\"",
                "<periodic",
                "permittivity=\"4\" particles=\"absorb\"")) {
            assertTrue(text.contains(part), part + " is not in " + text);
        }
    }

    @Test
    void theModelSaysWhichSettingsAreAdvanced() {
        var run = PicFactory.eINSTANCE.createRunConfiguration();
        assertTrue(new AttributeSetting(run, Literals.RUN_CONFIGURATION__SEED).isAdvanced());
        assertFalse(new AttributeSetting(run, Literals.RUN_CONFIGURATION__PHYSICS).isAdvanced());
    }

    @Test
    void aResultStandsOnlyBesideAFormula() {
        var scope = Cases.scope(root, Map.of());
        assertEquals(
                List.of("", "= 0.5"),
                root.getVariables().stream()
                        .map(each -> Wording.result(new AttributeSetting(each, Literals.VARIABLE__VALUE), scope))
                        .toList());
        assertEquals(
                "= (0.5, 1)",
                Wording.result(new AttributeSetting(root.getProbes().getFirst(), Literals.PROBE__POSITION), scope));
    }

    @Test
    void aFaultOnAFieldLeavesOutWhatTheFieldSays() {
        var finding = new Finding(
                root, null, Severity.ERROR, "species \"a: b\", mass \"0.0\": it must be above 0: raise it.");
        assertEquals("It must be above 0: raise it.", Wording.cause(finding));
    }

    @Test
    void everyNameOnOfferIsKnownToFormulas() throws Exception {
        var field = new AttributeSetting(root.getAppliedField(), Literals.FIELD_COMPONENTS__BZ);
        var scope = Cases.scope(root, Map.of());
        for (Completion each : Completion.after("", field, root)) {
            String arguments = each.word().matches("(atan2|hypot|max|min|mod|pow)\\(") ? "1, 1)" : "1)";
            field.declaration().read(each.word() + (each.word().endsWith("(") ? arguments : ""), scope);
        }
        assertEquals(
                List.of("width", "width2"),
                Completion.after("wi", field, root).stream()
                        .map(Completion::word)
                        .toList());
        assertEquals(List.of(), Completion.after("2e".substring(Completion.start("2e", 2)), field, root));
    }
}
