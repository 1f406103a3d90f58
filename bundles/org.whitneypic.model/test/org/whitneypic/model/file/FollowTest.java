package org.whitneypic.model.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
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
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.whitneypic.io.InputException;
import org.whitneypic.model.pic.PicPackage.Literals;
import org.whitneypic.model.pic.Variable;

/** A case follows its text as that changes. */
class FollowTest {

    private static final Path PATH = Path.of("a.wpic");

    private static String variable(String name, int value) {
        return "<variable name='" + name + "' value='" + value + "'/>";
    }

    @Provide
    Arbitrary<String> texts() {
        Arbitrary<String> lines = Arbitraries.of(
                variable("a", 1),
                variable("a", 2),
                variable("b", 1),
                RUN,
                "<run name='default' steps='10' pusher='classical' seed='1'/>",
                "<!-- a remark -->",
                "<species name='e'><source type='x'><parameter name='p' value='1'/></source></species>",
                "<species name='e' mobile='false'><source type='x'/><source type='y'/></species>");
        return Arbitraries.of("", MESH, "<appliedField bz='1'/>")
                .flatMap(single -> lines.list().ofMaxSize(7).map(some -> caseOf(single, String.join("\n", some))));
    }

    @Property(tries = 300, seed = "3")
    void followingATextEqualsReadingIt(@ForAll("texts") String before, @ForAll("texts") String after)
            throws InputException {
        CaseFile file = CaseFile.parse(before, PATH);
        for (String text : List.of(after, UNTIDY, before)) {
            file.follow(text);
            assertEquals(text, file.text());
            assertTrue(EcoreUtil.equals(CaseFile.parse(text, PATH).root(), file.root()));
        }
    }

    @Test
    void elementsThatRemainKeepTheirIdentity() throws InputException {
        CaseFile file = CaseFile.parse(caseOf(variable("a", 1), variable("b", 2), variable("c", 3)), PATH);
        List<Variable> before = List.copyOf(file.root().getVariables());
        file.follow(caseOf(variable("a", 7), variable("c", 3)));
        assertEquals(List.of(before.get(0), before.get(2)), file.root().getVariables());
        file.follow(caseOf(variable("new", 0), variable("a", 7), variable("c", 3)));
        assertSame(before.get(0), file.root().getVariables().get(1));
        assertEquals(file.text().indexOf("value='7'"), file.offset(before.get(0), Literals.VARIABLE__VALUE));
        assertEquals(-1, file.offset(before.get(1), null));
    }

    @Test
    void aRefusedTextChangesNothing() throws InputException {
        CaseFile file = CaseFile.parse(UNTIDY, PATH);
        assertThrows(InputException.class, () -> file.follow(caseOf("<run nme='x'/>")));
        assertEquals(UNTIDY, file.text());
    }

    @Test
    void strayBytesAfterAByteOrderMarkKeepTheirMeaning(@TempDir Path folder) throws IOException, InputException {
        String text = "\uFEFF" + caseOf("<!-- für 5 #s -->", "<probe name='#'/>");
        String bytes = new String(text.getBytes(UTF_8), ISO_8859_1).replace('#', 'µ');
        Path path = Files.writeString(folder.resolve("a.wpic"), bytes, ISO_8859_1);
        CaseFile file = CaseFile.load(path);
        assertEquals("µ", file.root().getProbes().getFirst().getName());
        file.save();
        assertEquals(text.replace('#', 'µ'), Files.readString(path));
    }
}
