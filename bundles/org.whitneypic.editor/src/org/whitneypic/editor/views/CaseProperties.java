package org.whitneypic.editor.views;

import java.util.Objects;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.views.properties.IPropertySheetEntry;
import org.eclipse.ui.views.properties.PropertySheetPage;
import org.eclipse.ui.views.properties.PropertySheetSorter;
import org.jspecify.annotations.Nullable;
import org.whitneypic.editor.CaseSession;
import org.whitneypic.meshing.LoadedMesh;

/** The selected element's values in the Properties view, in the order of its form. */
public final class CaseProperties extends PropertySheetPage implements CaseSession.Listener {

    private final CaseSession session;
    private final Consumer<IActionBars> history;
    private @Nullable LoadedMesh mesh;

    /** Makes a page, whose action bars are given to {@code history} for Undo and Redo. */
    public CaseProperties(CaseSession session, Consumer<IActionBars> history) {
        this.session = session;
        this.history = history;
        setPropertySourceProvider(node -> node instanceof EObject element ? new ElementValues(session, element) : null);
        setSorter(new PropertySheetSorter() {
            @Override
            public int compare(IPropertySheetEntry one, IPropertySheetEntry other) {
                return 0;
            }
        });
    }

    @Override
    public void createControl(Composite parent) {
        super.createControl(parent);
        session.addListener(this);
        getControl().setEnabled(session.isReadable());
    }

    @Override
    public void setActionBars(IActionBars bars) {
        super.setActionBars(bars);
        history.accept(bars);
    }

    /** Waits, since the change may come from a cell editor that is still at work. */
    @Override
    public void modelChanged() {
        Control control = getControl();
        control.getDisplay().asyncExec(() -> {
            if (!control.isDisposed()) {
                control.setEnabled(session.isReadable());
                refresh();
            }
        });
    }

    /** The mesh's names may have changed. */
    @Override
    public void reviewed() {
        LoadedMesh latest = session.review().mesh().orElse(mesh);
        if (!Objects.equals(latest, mesh)) {
            mesh = latest;
            modelChanged();
        }
    }

    @Override
    public void dispose() {
        session.removeListener(this);
        super.dispose();
    }
}
