package org.whitneypic.editor;

import java.util.function.Consumer;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.jspecify.annotations.Nullable;
import org.whitneypic.editor.design.DesignPage;
import org.whitneypic.editor.review.Remark;
import org.whitneypic.editor.session.TextSession;
import org.whitneypic.model.validation.Finding;
import org.whitneypic.ui.Layouts;

/** Holds the Design page, and says why there is none while the text is not a case. */
final class DesignHost implements CaseSession.Listener {

    private final TextSession session;
    private final Consumer<Remark> reveal;
    private final Composite control;
    private final Notice unavailable;
    private final Composite content;
    private final DesignPage page;

    DesignHost(Composite parent, TextSession session, IEditorSite site, Consumer<Remark> reveal) {
        this.session = session;
        this.reveal = reveal;
        control = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().applyTo(control);
        unavailable = new Notice(control);
        content = new Composite(control, SWT.NONE);
        content.setLayout(new FillLayout());
        GridDataFactory.fillDefaults().grab(true, true).applyTo(content);
        var toolkit = new FormToolkit(parent.getDisplay());
        page = new DesignPage(content, toolkit, session, site);
        control.addListener(SWT.Dispose, _ -> toolkit.dispose());
        session.addListener(this);
        modelChanged();
    }

    Control control() {
        return control;
    }

    void setFocus() {
        if (session.isReadable()) {
            page.setFocus();
        } else {
            control.setFocus();
        }
    }

    void reveal(Finding finding) {
        page.reveal(finding.element(), finding.feature());
    }

    /** The page's handler for one of the Edit menu's actions. */
    @Nullable
    IAction action(String id) {
        return page.action(id);
    }

    @Override
    public void modelChanged() {
        if (content.getVisible() != session.isReadable()) {
            Layouts.show(content, session.isReadable());
            unavailable.hide();
        }
        if (!session.isReadable()) {
            unavailable.show(
                    "The Design page is unavailable until the error in line " + fault().line()
                            + " of the XML page is mended: " + fault().message(),
                    new Notice.Choice("Show the Error", () -> reveal.accept(fault())));
        }
    }

    private Remark fault() {
        return Remark.of(session.faults().getFirst());
    }
}
