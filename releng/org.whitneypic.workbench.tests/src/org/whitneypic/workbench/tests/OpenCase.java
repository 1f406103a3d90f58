package org.whitneypic.workbench.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.PartInitException;
import org.whitneypic.editor.CaseEditor;
import org.whitneypic.editor.xml.XmlPage;

/** The cyclotron example in its editor, as a user sees and works it. */
record OpenCase(IFile file, CaseEditor editor, Composite content) {

    /** The value of the variable "speed", as the file spells it. */
    static final String SPEED = "value=\"1e8\"";

    static OpenCase cyclotron() throws Exception {
        return cyclotron(UnaryOperator.identity());
    }

    static OpenCase cyclotron(UnaryOperator<String> change) throws Exception {
        return of(Cases.example("cyclotron", change));
    }

    static OpenCase of(IFile file) throws PartInitException {
        var editor = (CaseEditor) Cases.open(file);
        return new OpenCase(file, editor, Ui.contentOf(editor));
    }

    Path path() {
        return editor.session().file().path();
    }

    String stored() throws IOException {
        return Files.readString(path());
    }

    String page() {
        return pages().getSelection().getText();
    }

    void show(String page) {
        Ui.page().activate(editor);
        var event = new Event();
        event.item = Stream.of(pages().getItems())
                .filter(tab -> tab.getText().equals(page))
                .findFirst()
                .orElseThrow();
        pages().setSelection((CTabItem) event.item);
        Widgets.send(pages(), SWT.Selection, event);
    }

    private CTabFolder pages() {
        return Widgets.find(content, CTabFolder.class);
    }

    /** The XML page's text, whether it is shown or not. */
    StyledText xml() {
        return (StyledText) editor.findEditors(XmlPage.INPUT)[0].getAdapter(Control.class);
    }

    /** Replaces some words on the XML page. */
    void retype(String old, String text) {
        show("XML");
        xml().replaceTextRange(xml().getText().indexOf(old), old.length(), text);
        Ui.settle();
    }

    Tree tree() {
        return Widgets.find(content, Tree.class);
    }

    /** The Design page's field for the variable "speed". */
    Text speed() {
        show("Design");
        Widgets.select(Widgets.node(tree(), "Variables", "speed"));
        return Widgets.labelled(content, Text.class, "Value");
    }

    Object selected() {
        return editor.session().selection().getFirst();
    }

    void awaitStatus(String words) {
        Widgets.find(content, Link.class, link -> link.getText().contains(words));
    }

    void awaitNotice(String words) {
        Widgets.find(content, Label.class, label -> label.getText().contains(words));
    }

    /** Waits for a file's only marker, which has these words. */
    static IMarker awaitMarker(IFile file, String words) {
        return Ui.waitFor(
                "the marker " + words,
                () -> Optional.of(markers(file))
                        .filter(all -> all.length == 1)
                        .map(all -> all[0])
                        .filter(marker ->
                                marker.getAttribute(IMarker.MESSAGE, "").contains(words)));
    }

    static void awaitNoMarker(IFile file) {
        Ui.waitUntil("the markers are gone", () -> markers(file).length == 0);
    }

    private static IMarker[] markers(IFile file) throws CoreException {
        return file.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_ZERO);
    }
}
