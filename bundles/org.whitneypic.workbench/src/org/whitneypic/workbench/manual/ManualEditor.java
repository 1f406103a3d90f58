package org.whitneypic.workbench.manual;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;
import org.whitneypic.workbench.Background;
import org.whitneypic.workbench.Library;
import org.whitneypic.workbench.ReadOnlyPage;
import org.whitneypic.workbench.files.Opener;

/** The manual: its pages at the left, and the chosen one beside them. */
public final class ManualEditor extends ReadOnlyPage {
    private List<ManualPage> pages = List.of();
    private @Nullable TableViewer contents;
    private @Nullable PageView shown;

    @Override
    public void createPartControl(Composite parent) {
        var sash = new SashForm(parent, SWT.HORIZONTAL);
        var list = new TableViewer(sash, SWT.SINGLE | SWT.FULL_SELECTION);
        contents = list;
        ScrolledComposite scroller = createSheet(sash);
        scroller.addListener(SWT.Resize, _ -> reflow(scroller));
        sash.setWeights(1, 3);
        list.setContentProvider(ArrayContentProvider.getInstance());
        list.setLabelProvider(LabelProvider.createTextProvider(page -> ((ManualPage) page).title()));
        list.addSelectionChangedListener(event -> {
            if (event.getStructuredSelection().getFirstElement() instanceof ManualPage page) {
                if (shown != null) {
                    shown.control().dispose();
                }
                shown = new PageView(scroller, page, link -> follow(link, page, list, scroller));
                scroller.setContent(shown.control());
                reflow(scroller);
            }
        });
        Background.read(sash, "the manual", () -> ManualPage.in(Library.manual()), read -> {
            pages = read;
            list.setInput(pages);
            list.setSelection(new StructuredSelection(pages.stream().limit(1).toList()));
        });
    }

    private static void reflow(ScrolledComposite scroller) {
        if (scroller.getContent() != null) {
            scroller.setMinHeight(scroller.getContent().computeSize(scroller.getClientArea().width, SWT.DEFAULT).y);
        }
    }

    private void follow(String link, ManualPage from, TableViewer list, ScrolledComposite scroller) {
        if (link.matches("https?://.*")) {
            Program.launch(link);
            return;
        }
        String[] parts = link.split("#", 2);
        Path file = parts[0].isEmpty()
                ? from.file()
                : from.file().resolveSibling(parts[0]).normalize();
        Optional<ManualPage> page =
                pages.stream().filter(known -> known.file().equals(file)).findFirst();
        if (page.isEmpty()) {
            Opener.open(List.of(file));
        } else if (!scroller.isDisposed()) {
            list.setSelection(new StructuredSelection(page.get()));
            scroller.setOrigin(0, parts.length > 1 && shown != null ? shown.positionOf(parts[1]) : 0);
        }
    }

    @Override
    public void setFocus() {
        if (contents != null) {
            contents.getControl().setFocus();
        }
    }
}
