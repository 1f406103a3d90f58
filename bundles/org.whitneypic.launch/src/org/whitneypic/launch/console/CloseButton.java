package org.whitneypic.launch.console;

import org.eclipse.ui.console.IConsole;
import org.eclipse.ui.console.IConsoleConstants;
import org.eclipse.ui.console.IConsolePageParticipant;
import org.eclipse.ui.console.actions.CloseConsoleAction;
import org.eclipse.ui.part.IPageBookViewPage;
import org.jspecify.annotations.Nullable;

/** Gives a run's console the button that closes it. */
public final class CloseButton implements IConsolePageParticipant {
    @Override
    public void init(IPageBookViewPage page, IConsole console) {
        page.getSite()
                .getActionBars()
                .getToolBarManager()
                .appendToGroup(IConsoleConstants.LAUNCH_GROUP, new CloseConsoleAction(console));
    }

    @Override
    public <T> @Nullable T getAdapter(Class<T> type) {
        return null;
    }

    @Override
    public void activated() {}

    @Override
    public void deactivated() {}

    @Override
    public void dispose() {}
}
