package org.whitneypic.ui;

import java.util.Arrays;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Scale;
import org.whitneypic.render.Camera;
import org.whitneypic.render.Cut;

/**
 * A row of controls for a canvas' camera, in a parent with a grid layout: the cut and the standard views for
 * tetrahedra, and stretching for strips. For other meshes it takes no room.
 */
public final class CameraBar extends Composite {
    private static final int STEPS = 200;

    private final MeshCanvas canvas;
    private final Control views;
    private final Combo across;
    private final Scale position;
    private final IAction stretch;
    private final Control stretchTool;

    public CameraBar(Composite parent, MeshCanvas canvas) {
        super(parent, SWT.NONE);
        this.canvas = canvas;
        GridDataFactory.fillDefaults().applyTo(this);
        GridLayoutFactory.fillDefaults()
                .numColumns(3)
                .margins(4, 2)
                .spacing(2, 0)
                .applyTo(this);
        across = new Combo(this, SWT.READ_ONLY);
        across.setItems(Arrays.stream(Cut.Across.values()).map(CameraBar::label).toArray(String[]::new));
        across.setToolTipText("The plane that cuts the mesh");
        across.addListener(
                SWT.Selection,
                _ -> canvas.look(camera -> camera.cutting(Cut.Across.values()[across.getSelectionIndex()])));
        GridDataFactory.swtDefaults().applyTo(across);
        position = new Scale(this, SWT.HORIZONTAL);
        position.setMaximum(STEPS);
        position.setToolTipText("The position of the cut");
        position.addListener(
                SWT.Selection, _ -> canvas.look(camera -> camera.cuttingAt((double) position.getSelection() / STEPS)));
        GridDataFactory.swtDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(40, SWT.DEFAULT)
                .applyTo(position);
        views = createViews();
        stretch = Actions.check(CameraMenu.STRETCH, false, on -> canvas.refit(camera -> camera.stretching(on)));
        stretchTool = tool(stretch);
        canvas.addFigureListener(this::refresh);
        refresh();
    }

    private Control createViews() {
        IAction menu = Actions.menu("Standard Views", this, items -> CameraMenu.addViews(items, canvas));
        ResourceLocator.imageDescriptorFromBundle(CameraBar.class, "icons/views.svg")
                .ifPresent(menu::setImageDescriptor);
        return tool(menu);
    }

    private Control tool(IAction action) {
        ToolBarManager tools = new ToolBarManager(SWT.FLAT);
        tools.add(action);
        Control control = tools.createControl(this);
        GridDataFactory.swtDefaults().applyTo(control);
        addListener(SWT.Dispose, _ -> tools.dispose());
        return control;
    }

    private static String label(Cut.Across across) {
        return switch (across) {
            case X -> "Cut across x";
            case Y -> "Cut across y";
            case Z -> "Cut across z";
            case SIGHT -> "Cut facing me";
            case NOTHING -> "No cut";
        };
    }

    private void refresh() {
        boolean solid = canvas.isSolid();
        boolean strip = canvas.mesh().filter(Camera::isStrip).isPresent();
        boolean changed = show(this, solid || strip) | show(stretchTool, strip);
        for (Control control : new Control[] {across, position, views}) {
            changed |= show(control, solid);
        }
        canvas.camera().ifPresent(this::follow);
        if (changed) {
            getParent().layout(true, true);
        }
    }

    private void follow(Camera camera) {
        Cut cut = camera.cut();
        if (across.getSelectionIndex() != cut.across().ordinal()) {
            across.select(cut.across().ordinal());
        }
        int step = (int) Math.round(cut.position() * STEPS);
        if (position.getSelection() != step) {
            position.setSelection(step);
        }
        position.setEnabled(cut.across() != Cut.Across.NOTHING);
        stretch.setChecked(camera.stretched());
    }

    /** Says whether that changed anything. */
    private static boolean show(Control control, boolean shown) {
        boolean changed = ((GridData) control.getLayoutData()).exclude == shown;
        if (changed) {
            Layouts.show(control, shown);
        }
        return changed;
    }
}
