package org.whitneypic.ui;

import java.util.function.Consumer;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.ToolItem;

/** Makes buttons and menu items. */
public final class Actions {
    private Actions() {}

    public static IAction push(String text, Runnable body) {
        return of(text, IAction.AS_PUSH_BUTTON, false, _ -> body.run());
    }

    public static IAction check(String text, boolean checked, Consumer<Boolean> body) {
        return of(text, IAction.AS_CHECK_BOX, checked, body);
    }

    public static IAction radio(String text, boolean checked, Runnable body) {
        return of(text, IAction.AS_RADIO_BUTTON, checked, on -> {
            if (on) {
                body.run();
            }
        });
    }

    /** A button that opens a menu below itself, filled anew each time. */
    public static IAction menu(String text, Control owner, Consumer<IMenuManager> filler) {
        MenuManager manager = new MenuManager();
        manager.setRemoveAllWhenShown(true);
        manager.addMenuListener(filler::accept);
        Menu menu = manager.createContextMenu(owner);
        owner.addListener(SWT.Dispose, event -> manager.dispose());
        return new Action(text) {
            @Override
            public void runWithEvent(Event event) {
                if (event.widget instanceof ToolItem item) {
                    Rectangle bounds = item.getBounds();
                    menu.setLocation(item.getParent().toDisplay(bounds.x, bounds.y + bounds.height));
                }
                menu.setVisible(true);
            }
        };
    }

    private static IAction of(String text, int style, boolean checked, Consumer<Boolean> body) {
        Action action = new Action(text, style) {
            @Override
            public void run() {
                body.accept(isChecked());
            }
        };
        if (checked) {
            action.setChecked(true);
        }
        return action;
    }
}
