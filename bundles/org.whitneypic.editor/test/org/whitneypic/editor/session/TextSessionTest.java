package org.whitneypic.editor.session;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.whitneypic.editor.session.Fixture.TEXT;
import static org.whitneypic.editor.session.Fixture.setValue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.eclipse.emf.common.command.CommandStack;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.command.AddCommand;
import org.eclipse.emf.edit.command.RemoveCommand;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.whitneypic.io.InputException;
import org.whitneypic.model.pic.PicFactory;
import org.whitneypic.model.pic.PicPackage;
import org.whitneypic.model.pic.Variable;

/** The text, the model and their one history. */
class TextSessionTest {

    private final TextSession session = new TextSession(TEXT, Path.of("a.wpic"), Fixture.SOURCES);
    private final IDocument document = session.document();
    private final CommandStack stack = session.domain().getCommandStack();

    @AfterEach
    void end() {
        session.dispose();
    }

    private void type(String old, String text) throws BadLocationException {
        document.replace(document.get().indexOf(old), old.length(), text);
        session.catchUp();
    }

    @Test
    void aCommandReplacesOnlyTheCharactersThatDiffer() {
        List<String> edits = new ArrayList<>();
        document.addDocumentListener(new IDocumentListener() {
            @Override
            public void documentAboutToBeChanged(DocumentEvent event) {}

            @Override
            public void documentChanged(DocumentEvent event) {
                edits.add(event.getOffset() + "," + event.getLength() + "," + event.getText());
            }
        });
        session.execute(setValue(session, "20"));
        assertEquals(List.of(TEXT.indexOf("10'") + ",1,2"), edits);
    }

    @Test
    void anyMixOfEditsIsUndoneAndRedoneStepByStep() throws BadLocationException, InputException {
        var random = new Random(3);
        List<String> texts = new ArrayList<>(List.of(TEXT));
        for (int step = 0; step < 20; step++) {
            switch (random.nextInt(3)) {
                case 0 -> session.execute(setValue(session, "1 + " + step));
                case 1 ->
                    session.execute(AddCommand.create(
                            session.domain(),
                            session.root(),
                            PicPackage.Literals.CASE__PROBES,
                            PicFactory.eINSTANCE.createProbe()));
                default -> type("</pic:Case>", "<variable name='v" + step + "'/>\n</pic:Case>");
            }
            texts.add(document.get());
        }
        for (String earlier : texts.reversed().subList(1, texts.size())) {
            stack.undo();
            assertShows(earlier);
        }
        assertFalse(stack.canUndo());
        for (String later : texts.subList(1, texts.size())) {
            stack.redo();
            assertShows(later);
        }
    }

    private void assertShows(String text) throws InputException {
        assertEquals(text, document.get());
        assertTrue(EcoreUtil.equals(session.file().withText(text).root(), session.root()));
    }

    @Test
    void amendedKeystrokesAreOneStep() {
        session.execute(setValue(session, "7"));
        session.execute(setValue(session, "2"));
        session.amend(setValue(session, "25"));
        session.amend(setValue(session, "250"));
        assertEquals(TEXT.replace("'10'", "'250'"), document.get());
        stack.undo();
        assertEquals(TEXT.replace("'10'", "'7'"), document.get());
        stack.redo();
        assertEquals(TEXT.replace("'10'", "'250'"), document.get());
    }

    @Test
    void anAmendmentNeverSwallowsAnEditOfTheText() throws BadLocationException {
        session.execute(setValue(session, "2"));
        type("steps -->", "turns -->");
        String typed = document.get();
        session.amend(setValue(session, "25"));
        stack.undo();
        assertEquals(typed, document.get());
    }

    @Test
    void undoBringsBackARemovedElementInItsOwnSpellingAndSelectsIt() {
        session.select(session.root().getVariables());
        session.execute(RemoveCommand.create(session.domain(), session.selection()));
        assertEquals(List.of(), session.selection());
        stack.undo();
        assertEquals(TEXT, document.get());
        assertEquals(List.copyOf(session.root().getVariables()), session.selection());
    }

    @Test
    void theModelNeverOverwritesAMalformedText() throws BadLocationException {
        Variable variable = session.root().getVariables().getFirst();
        type("<run ", "<run <");
        String broken = document.get();
        session.execute(setValue(session, "20"));
        assertEquals(broken, document.get());
        assertEquals(10, session.faults().getFirst().place().line());
        stack.undo();
        assertTrue(session.isReadable());
        assertSame(variable, session.root().getVariables().getFirst());
    }
}
