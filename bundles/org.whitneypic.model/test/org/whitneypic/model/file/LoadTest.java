package org.whitneypic.model.file;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.whitneypic.model.Samples.MESH;
import static org.whitneypic.model.Samples.RUN;
import static org.whitneypic.model.Samples.UNTIDY;
import static org.whitneypic.model.Samples.caseOf;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.whitneypic.io.InputException;
import org.whitneypic.model.pic.Case;
import org.whitneypic.model.pic.LengthUnit;
import org.whitneypic.model.pic.MeshFile;
import org.whitneypic.model.pic.PicPackage.Literals;
import org.whitneypic.model.pic.RunConfiguration;
import org.whitneypic.model.pic.SnapshotFormat;

/** What is read from a case file, and what is refused. */
class LoadTest {

    private static final Path PATH = Path.of("a.wpic");

    private static String refusal(String text) {
        String message = assertThrows(InputException.class, () -> CaseFile.parse(text, PATH))
                .getMessage();
        assertFalse(message.contains("Exception"), message);
        return message;
    }

    private static void assertRefused(String text, String... parts) {
        String message = refusal(text);
        for (String part : parts) {
            assertTrue(message.contains(part), message);
        }
    }

    @Test
    void valuesAreReadWhateverTheirSpellingAndOrder() throws InputException {
        Case root = CaseFile.parse(UNTIDY, PATH).root();
        assertEquals("a & b", root.getName());
        assertEquals("Two     lines > one, €", root.getDescription());
        assertEquals("a/b>c.msh", ((MeshFile) root.getMesh()).getPath());
        assertEquals(LengthUnit.MM, root.getMesh().getUnit());
        assertEquals("1 +", root.getVariables().get(1).getValue().text());
        assertTrue(root.getSpecies().getFirst().isMobile());
        assertEquals(
                List.of(Set.of(SnapshotFormat.CSV, SnapshotFormat.VTK), Set.of()),
                root.getRuns().stream().map(run -> run.getFormats().formats()).toList());
    }

    @Test
    void whatIsLeftOutHasItsDefault() throws InputException {
        RunConfiguration run =
                CaseFile.parse(caseOf(RUN), PATH).root().getRuns().getFirst();
        assertNull(run.getTimeStep());
        assertEquals(
                "[boris, electromagnetic, 1, 100, 0, 0, vtk]",
                List.of(
                                run.getPusher(),
                                run.getPhysics(),
                                run.getSeed(),
                                run.getDiagnosticsEvery(),
                                run.getSnapshotEvery(),
                                run.getCheckpointEvery(),
                                run.getFormats())
                        .toString());
    }

    @Test
    void elementsAndAttributesKnowTheirLinesUnderAnyLineEnd() throws InputException {
        for (String lineEnd : List.of("\n", "\r\n", "\r")) {
            CaseFile file = CaseFile.parse(UNTIDY.replace("\n", lineEnd), PATH);
            RunConfiguration run = file.root().getRuns().getFirst();
            assertEquals("a.wpic:7", file.place(run).toString());
            assertEquals(8, file.place(run, Literals.RUN_CONFIGURATION__PUSHER).line());
            assertEquals(7, file.place(run, Literals.RUN_CONFIGURATION__SEED).line());
        }
    }

    @Test
    void prefixesAreTheWritersChoice() throws InputException {
        String text = """

                <?xml version="1.0"?>
                <Case xmlns="urn:whitney:case:1" xmlns:xmi="http://www.omg.org/XMI" xmi:version="2.0">
                  <mesh xmlns:s="http://www.w3.org/2001/XMLSchema-instance" s:type="MeshFile" path="m"/>
                </Case>""";
        assertEquals("m", ((MeshFile) CaseFile.parse(text, PATH).root().getMesh()).getPath());
    }

    @Test
    void allFaultsAreReportedTogetherInTheOrderOfTheFile() {
        String text = caseOf(MESH, "<run timestep=\"1\" pusher=\"vay\"/>", "oops", "<probes/>", MESH);
        List<String> lines = refusal(text).lines().toList();
        List<String> expected = List.of(
                "a.wpic:3: run has no attribute \"timestep\". Did you mean \"timeStep\"?",
                "a.wpic:3: run, pusher \"vay\": it must be one of: boris, classical, higuera-cary.",
                "a.wpic:4: the text \"oops\" stands outside any attribute.",
                "a.wpic:5: pic:Case cannot hold an element \"probes\". Did you mean \"probe\"?",
                "a.wpic:6: there is a second mesh element; the first is in line 2.");
        assertEquals(expected.size(), lines.size());
        for (int i = 0; i < lines.size(); i++) {
            assertTrue(lines.get(i).startsWith(expected.get(i)), lines.get(i));
        }
    }

    @Test
    void whatTheModelDoesNotKnowIsRefusedWithARemedy() {
        assertRefused(caseOf("<source/>"), "inside a species");
        assertRefused(caseOf("<run><steps/></run>"), "as an attribute");
        assertRefused(caseOf("<run><![CDATA[<x>]]></run>"), "outside any attribute");
        assertRefused(caseOf("<mesh path=\"m\"/>"), "xsi:type=\"pic:MeshFile\"");
        assertRefused(caseOf("<mesh xsi:type=\"pic:Meshfile\"/>"), "Did you mean \"pic:MeshFile\"");
        assertRefused(caseOf(MESH).replaceFirst(" xmlns:xsi=[^>]*", ""), "xmlns:xsi=");
        assertRefused(caseOf("<species mobile=\"yes\"/>"), "true or false");
        assertRefused(caseOf("<run formats=\"vtk png\"/>"), "png", "vtk, openpmd, csv");
        assertRefused(caseOf("<species sources=\"x\"/>"), "no attribute \"sources\"");
    }

    @Test
    void otherFormatsAreNamed() {
        assertRefused(caseOf("<future/>").replace("case:1", "case:99"), "version 99", "newer Whitney");
        assertRefused("<html/>", "not a case file", "html");
        assertRefused("$MeshFormat\n4.1 0 8", "not a case file");
        assertRefused(" \n", "empty");
    }

    @Test
    void aDoctypeIsRefusedWhereverItStands() {
        assertRefused("<!DOCTYPE c [<!ENTITY e \"1\">]>\n" + caseOf(RUN), "a.wpic:1:", "DOCTYPE");
        assertRefused(caseOf("<!DOCTYPE c>"), "DOCTYPE");
    }

    @Test
    void aFileCutOffAnywhereIsRefusedWithItsLine() {
        for (int length = 1; length < UNTIDY.lastIndexOf("Case>") + "Case>".length(); length++) {
            String message = refusal(UNTIDY.substring(0, length));
            assertTrue(message.matches("a\\.wpic:(\\d+): .*line \\1\\b.*"), message);
        }
        assertRefused(caseOf(RUN).replace("</pic:Case>\n", "<run"), "ends too early, in line 3");
    }

    @Test
    void limitsHoldAtTheirStatedValues() throws InputException {
        String most = "<probe/>".repeat(WellFormedness.MOST_ELEMENTS - 1);
        assertEquals(caseOf(most), CaseFile.parse(caseOf(most), PATH).text());
        assertRefused(caseOf(most, RUN), "more than 100000 elements");
        assertRefused(caseOf("<a>".repeat(100_000)), "nested more than 32 deep");
        assertRefused(caseOf(" ".repeat(CaseFile.LARGEST)), "16 MiB");
        assertRefused(caseOf("<a/>".repeat(1000)), "950 more faults");
    }

    @Test
    void aFileThatCannotBeReadSaysWhy(@TempDir Path folder) throws IOException {
        Path binary = Files.write(folder.resolve("b.wpic"), new byte[] {(byte) 0x89, 'H', 'D', 'F', 0, 1});
        assertTrue(assertThrows(InputException.class, () -> CaseFile.load(binary))
                .getMessage()
                .contains("not a case"));
        assertTrue(assertThrows(InputException.class, () -> CaseFile.load(folder))
                .getMessage()
                .contains("folder"));
    }

    @Test
    void pathsAreRelativeToTheCaseWithEitherSlash() throws InputException {
        CaseFile file = CaseFile.parse(caseOf(RUN), Path.of("tubes", "a.wpic"));
        assertEquals(Path.of("tubes", "meshes", "m.msh"), file.resolve("meshes\\m.msh"));
    }

    @Test
    void aNoBreakSpaceBetweenElementsIsMadeVisible() {
        assertRefused(caseOf("\u00A0" + RUN), "a.wpic:2: the text \"<U+00A0>\" stands outside");
    }
}
