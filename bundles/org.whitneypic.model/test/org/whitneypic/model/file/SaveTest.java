package org.whitneypic.model.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.whitneypic.model.Samples.MESH;
import static org.whitneypic.model.Samples.RUN;
import static org.whitneypic.model.Samples.UNTIDY;
import static org.whitneypic.model.Samples.caseOf;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.whitneypic.io.InputException;
import org.whitneypic.model.formula.Formula;
import org.whitneypic.model.pic.Case;
import org.whitneypic.model.pic.PicFactory;
import org.whitneypic.model.pic.Source;
import org.whitneypic.model.pic.Variable;

/** A saved file differs from the loaded one by the user's edits alone. */
class SaveTest {

    private static final Path PATH = Path.of("a.wpic");
    private static final PicFactory MAKE = PicFactory.eINSTANCE;

    private static String edited(String text, Consumer<Case> edit) throws InputException {
        CaseFile file = CaseFile.parse(text, PATH);
        assertEquals(text, file.text());
        edit.accept(file.root());
        return file.text();
    }

    @Test
    void anUntouchedFileKeepsItsBytesAndMeaningInAnyEncoding(@TempDir Path folder) throws IOException, InputException {
        Case expected = CaseFile.parse(UNTIDY, PATH).root();
        for (String name : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "windows-1252")) {
            for (String mark : name.startsWith("UTF") ? List.of("", "\uFEFF") : List.of("")) {
                for (String declared : List.of("UTF-8", "utf-16", "ISO-8859-1", "ANSI")) {
                    String text = mark + UNTIDY.replace("UTF-8", declared).replace("\n", "\r\n");
                    byte[] bytes = text.getBytes(Charset.forName(name));
                    CaseFile file = CaseFile.load(Files.write(folder.resolve(PATH), bytes));
                    assertTrue(EcoreUtil.equals(expected, file.root()), name + " declared as " + declared);
                    file.saveAs(folder.resolve("copy.wpic"));
                    assertArrayEquals(bytes, Files.readAllBytes(folder.resolve("copy.wpic")));
                }
            }
        }
    }

    @Test
    void aTrueDeclarationOfACodePageIsHonoured(@TempDir Path folder) throws IOException, InputException {
        String text = "<?xml version=\"1.0\" encoding=\"KOI8-R\"?>" + caseOf("<probe name=\"зонд\"/>");
        CaseFile file = CaseFile.load(Files.writeString(folder.resolve(PATH), text, Charset.forName("KOI8-R")));
        assertEquals("зонд", file.root().getProbes().getFirst().getName());
    }

    @Test
    void aCharacterThatTheEncodingLacksTurnsTheFileToUtf8(@TempDir Path folder) throws IOException, InputException {
        Path path = Files.writeString(folder.resolve(PATH), UNTIDY.replace("UTF-8", "ISO-8859-1"), ISO_8859_1);
        CaseFile file = CaseFile.load(path);
        file.root().setName("ω");
        file.resource().save(Map.of());
        assertEquals(UNTIDY.replace("a &amp; b", "ω"), Files.readString(path));
    }

    @Test
    void changingAValueChangesThatValueAlone() throws InputException {
        assertEquals(
                UNTIDY.replace("2 * n", "3 * n"),
                edited(UNTIDY, root -> root.getRuns().getFirst().setSteps(Formula.of("3 * n"))));
        assertEquals(UNTIDY.replace("a &amp; b", "&apos;&lt;&#10;"), edited(UNTIDY, root -> root.setName("'<\n")));
    }

    @Test
    void attributesComeAndGoInTheStyleOfTheirElement() throws InputException {
        assertEquals(
                UNTIDY.replace("\"Boris\"", "\"Boris\" seed=\"7\""),
                edited(UNTIDY, root -> root.getRuns().getFirst().setSeed(Formula.of("7"))));
        assertEquals(
                UNTIDY.replace("&#8364;\"", "&#8364;\"\n          neutralize=\"true\""),
                edited(UNTIDY, root -> root.setNeutralize(true)));
        assertEquals(
                UNTIDY.replace(" voltage=\"sin(t)\"", ""),
                edited(UNTIDY, root -> root.getBoundaries().getFirst().setVoltage(null)));
    }

    @Test
    void aNewElementStandsBesideItsKindOrInTheOrderOfWork() throws InputException {
        String before = caseOf(MESH + " <!-- fine -->", "<probe name=\"p\"/>", RUN);
        assertEquals(
                caseOf(
                        "<variable/>",
                        MESH + " <!-- fine -->",
                        "<boundary/>",
                        "<probe name=\"p\"/>",
                        "<probe/>",
                        "<run/>",
                        RUN),
                edited(before, root -> {
                    root.getProbes().add(MAKE.createProbe());
                    root.getRuns().add(0, MAKE.createRunConfiguration());
                    root.getBoundaries().add(MAKE.createBoundary());
                    root.getVariables().add(MAKE.createVariable());
                }));
    }

    @Test
    void newChildrenTakeTheFilesIndentationAndLineEnds() throws InputException {
        String grown = "mass=\"mp\">\n\t\t<source>\n\t\t\t<parameter/>\n\t\t</source>\n\t</species>";
        assertEquals(
                UNTIDY.replace("mass=\"mp\"/>", grown).replace("\n", "\r\n"),
                edited(UNTIDY.replace("\n", "\r\n"), root -> {
                    Source source = MAKE.createSource();
                    source.getParameters().add(MAKE.createParameter());
                    root.getSpecies().get(1).getSources().add(source);
                }));
    }

    @Test
    void commentsOutliveTheirElementAndFollowItWhenItMoves() throws InputException {
        String a = "<!-- first -->\n<probe name=\"a\"/> <!-- near -->";
        String b = "<probe name=\"b\"/>";
        assertEquals(
                caseOf(b, RUN, a),
                edited(caseOf(a, RUN, b), root -> root.getProbes().move(0, 1)));
        assertEquals(
                caseOf("<!-- first -->", "<!-- near -->", RUN, b),
                edited(caseOf(a, RUN, b), root -> root.getProbes().remove(0)));
    }

    @Test
    void undoingARemovalRestoresTheText() throws InputException {
        CaseFile file = CaseFile.parse(UNTIDY, PATH);
        Variable removed = file.root().getVariables().remove(0);
        assertEquals(0, file.place(removed).line());
        file.root().getVariables().add(0, removed);
        assertEquals(UNTIDY, file.text());
    }

    @Test
    void aCaseMadeInMemoryIsWrittenTidily() {
        Case root = MAKE.createCase();
        root.setMesh(MAKE.createMeshFile());
        assertEquals(
                "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + caseOf("<mesh xsi:type=\"pic:MeshFile\"/>"),
                CaseFile.create(root, PATH).text());
    }

    @Test
    void aNewMeshDeclaresThePrefixesThatTheFileLacks() throws InputException {
        String text = edited("<Case xmlns=\"urn:whitney:case:1\"/>", root -> root.setMesh(MAKE.createMeshFile()));
        assertEquals(
                "MeshFile", CaseFile.parse(text, PATH).root().getMesh().eClass().getName());
    }
}
