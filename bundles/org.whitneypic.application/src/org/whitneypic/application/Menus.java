package org.whitneypic.application;

import static org.eclipse.ui.IWorkbenchActionConstants.MB_ADDITIONS;

import org.eclipse.jface.action.GroupMarker;
import org.eclipse.jface.action.IContributionManager;
import org.eclipse.jface.action.ICoolBarManager;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.action.ToolBarContributionItem;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.swt.SWT;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.actions.ContributionItemFactory;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;

/** The menu bar and the toolbar. Bundles add their own items at the groups, which have their usual Eclipse names. */
final class Menus extends ActionBarAdvisor {
    private final IWorkbenchWindow window;

    Menus(IActionBarConfigurer configurer) {
        super(configurer);
        window = configurer.getWindowConfigurer().getWindow();
    }

    @Override
    protected void fillMenuBar(IMenuManager bar) {
        bar.add(file());
        bar.add(edit());
        bar.add(new GroupMarker(MB_ADDITIONS));
        var run = new MenuManager("&Run", IWorkbenchActionConstants.M_LAUNCH);
        group(run, MB_ADDITIONS);
        bar.add(run);
        bar.add(windowMenu());
        var help = new MenuManager("&Help", IWorkbenchActionConstants.M_HELP);
        group(help, IWorkbenchActionConstants.HELP_START);
        group(help, MB_ADDITIONS);
        group(help, IWorkbenchActionConstants.HELP_END, ActionFactory.ABOUT);
        bar.add(help);
    }

    private MenuManager file() {
        var menu = new MenuManager("&File", IWorkbenchActionConstants.M_FILE);
        group(menu, IWorkbenchActionConstants.FILE_START);
        var recent = new MenuManager("Open &Recent");
        recent.add(ContributionItemFactory.REOPEN_EDITORS.create(window));
        menu.add(recent);
        group(menu, IWorkbenchActionConstants.CLOSE_EXT, ActionFactory.CLOSE, ActionFactory.CLOSE_ALL);
        group(
                menu,
                IWorkbenchActionConstants.SAVE_EXT,
                ActionFactory.SAVE,
                ActionFactory.SAVE_AS,
                ActionFactory.SAVE_ALL);
        group(menu, MB_ADDITIONS, ActionFactory.RENAME, ActionFactory.REFRESH);
        group(menu, IWorkbenchActionConstants.FILE_END, ActionFactory.QUIT);
        return menu;
    }

    private MenuManager edit() {
        var menu = new MenuManager("&Edit", IWorkbenchActionConstants.M_EDIT);
        group(menu, IWorkbenchActionConstants.EDIT_START, ActionFactory.UNDO, ActionFactory.REDO);
        group(menu, IWorkbenchActionConstants.CUT_EXT, ActionFactory.CUT, ActionFactory.COPY, ActionFactory.PASTE);
        group(menu, "selection", ActionFactory.DELETE, ActionFactory.SELECT_ALL);
        group(menu, "search", ActionFactory.FIND);
        menu.add(new GroupMarker(IWorkbenchActionConstants.FIND_EXT));
        group(menu, MB_ADDITIONS);
        return menu;
    }

    private MenuManager windowMenu() {
        var menu = new MenuManager("&Window", IWorkbenchActionConstants.M_WINDOW);
        var views = new MenuManager("Show &View");
        views.add(ContributionItemFactory.VIEWS_SHORTLIST.create(window));
        menu.add(views);
        group(menu, "layout", ActionFactory.RESET_PERSPECTIVE);
        group(menu, MB_ADDITIONS, ActionFactory.PREFERENCES);
        return menu;
    }

    @Override
    protected void fillCoolBar(ICoolBarManager bar) {
        var tools = new ToolBarManager(SWT.FLAT);
        group(tools, IWorkbenchActionConstants.FILE_START);
        group(tools, IWorkbenchActionConstants.SAVE_EXT, ActionFactory.SAVE);
        group(tools, IWorkbenchActionConstants.EDIT_START, ActionFactory.UNDO, ActionFactory.REDO);
        bar.add(new ToolBarContributionItem(tools, "org.whitneypic.application.file"));
        bar.add(new GroupMarker(MB_ADDITIONS));
        bar.add(new GroupMarker(IWorkbenchActionConstants.GROUP_EDITOR));
    }

    private void group(IContributionManager manager, String name, ActionFactory... items) {
        manager.add(new Separator(name));
        for (ActionFactory item : items) {
            if (getAction(item.getId()) == null) {
                register(item.create(window));
            }
            manager.add(getAction(item.getId()));
        }
    }
}
