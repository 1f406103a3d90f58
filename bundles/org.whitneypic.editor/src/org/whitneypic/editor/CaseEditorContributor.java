package org.whitneypic.editor;

import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.part.EditorActionBarContributor;

/** Points the Edit menu at the active case editor's page. */
public final class CaseEditorContributor extends EditorActionBarContributor {

    @Override
    public void setActiveEditor(IEditorPart editor) {
        if (editor instanceof CaseEditor active) {
            active.fillActionBars();
        }
    }
}
