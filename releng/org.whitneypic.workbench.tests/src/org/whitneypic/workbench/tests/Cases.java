package org.whitneypic.workbench.tests;

import java.nio.file.Files;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IDE;
import org.whitneypic.workbench.Library;
import org.whitneypic.workbench.start.CaseProject;
import org.whitneypic.workbench.start.Example;

/** Cases in the workspace, for tests to work on. They are deleted after each test. */
final class Cases {
    private Cases() {}

    /** A copy of an example, such as "cyclotron", in a project of its own. */
    static IFile example(String name) throws Exception {
        return example(name, UnaryOperator.identity());
    }

    /** The same with its text changed. The meshes are there for a wholly new text to use. */
    static IFile example(String name, UnaryOperator<String> change) throws Exception {
        Example example = Example.in(Library.examples()).stream()
                .filter(candidate -> candidate.name().equals(name))
                .findFirst()
                .orElseThrow();
        return CaseProject.free(name).create(file -> {
            example.copyTo(file);
            Files.writeString(file, change.apply(Files.readString(file)));
        });
    }

    static IEditorPart open(IFile file) throws PartInitException {
        IEditorPart editor = IDE.openEditor(Ui.page(), file);
        Ui.settle();
        return editor;
    }

    /** Waits until the active editor is on a file of this name. */
    static IFile awaitEditor(String name) {
        return Ui.waitFor(
                "an editor on " + name,
                () -> Optional.ofNullable(Ui.page().getActiveEditor())
                        .map(editor -> editor.getEditorInput().getAdapter(IFile.class))
                        .filter(file -> file.getName().equals(name)));
    }

    /** Copies an example through File > New Example. */
    static void newExample(String title) {
        Ui.inDialog("New Example", () -> Widgets.menu("File", "New Example"), dialog -> {
            Table list = Widgets.find(dialog, Table.class, table -> table.getItemCount() > 0);
            Widgets.select(Arrays.stream(list.getItems())
                    .filter(item -> item.getText().equals(title))
                    .findFirst()
                    .orElseThrow());
            Widgets.click(Widgets.button(dialog, "Finish"));
        });
    }
}
