package org.whitneypic.ui;

import java.util.List;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.SWT;
import org.whitneypic.render.Camera;

/** A mesh canvas' context menu. */
public final class CameraMenu {
    static final String STRETCH = "Stretch to Fill the View";

    private CameraMenu() {}

    /** Gives a canvas the menu, with its owner's actions at the end. */
    public static void install(MeshCanvas canvas, IAction... more) {
        MenuManager manager = new MenuManager();
        manager.setRemoveAllWhenShown(true);
        manager.addMenuListener(menu -> canvas.camera().ifPresent(camera -> {
            menu.add(Actions.push("Zoom In", () -> canvas.zoom(2)));
            menu.add(Actions.push("Zoom Out", () -> canvas.zoom(0.5)));
            menu.add(Actions.push("Fit the Mesh", canvas::fit));
            menu.add(new Separator());
            if (canvas.isSolid()) {
                addViews(menu, canvas);
            } else {
                menu.add(Actions.check(STRETCH, camera.stretched(), on -> canvas.refit(now -> now.stretching(on))));
            }
            menu.add(new Separator());
            List.of(more).forEach(menu::add);
        }));
        canvas.setMenu(manager.createContextMenu(canvas));
        canvas.addListener(SWT.Dispose, _ -> manager.dispose());
    }

    static void addViews(IMenuManager menu, MeshCanvas canvas) {
        menu.add(Actions.push("Oblique View", () -> canvas.refit(Camera::oblique)));
        for (int axis : new int[] {0, 1, 2}) {
            menu.add(Actions.push("View Along " + "xyz".charAt(axis), () -> canvas.refit(now -> now.along(axis))));
        }
    }
}
