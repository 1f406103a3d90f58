package org.whitneypic.launch.view;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.ui.IViewSite;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;
import org.whitneypic.launch.ResultViews;
import org.whitneypic.launch.Ui;
import org.whitneypic.launch.config.Resuming;
import org.whitneypic.runs.Run;
import org.whitneypic.runs.RunState;
import org.whitneypic.runs.Runs;

/** The context menu of the Runs view, and what Copy, Delete and a click do there. */
final class RunActions {
    private final IViewSite site;
    private final TableViewer viewer;
    private final List<OnRuns> actions = new ArrayList<>();

    RunActions(IViewSite site, TableViewer viewer) {
        this.site = site;
        this.viewer = viewer;
    }

    void install() {
        Predicate<Run> hasFolder = run -> run.folder().isPresent();
        Predicate<Run> ended = run -> !run.state().isLive();
        Action openCase =
                new OnRuns("Open &Case", run -> true, runs -> RunFolders.openCase(site.getPage(), runs.getFirst()));
        Action resume = new OnRuns(
                "Resume from Chec&kpoint",
                hasFolder.and(ended).and(run -> run.state() != RunState.FINISHED),
                runs -> folders(runs).forEach(Resuming::toTheEnd));
        Action extend = new OnRuns(
                "E&xtend…",
                hasFolder.and(ended).and(run -> selected().size() == 1),
                runs -> Resuming.extend(
                        site.getShell(),
                        folders(runs).getFirst(),
                        runs.getFirst().progress()));
        Action show = new OnRuns(
                "Show &Folder",
                hasFolder,
                runs -> RunFolders.show(site.getPage(), folders(runs).getFirst()));
        Action copy = new OnRuns("Copy Pat&h", hasFolder, this::copyPaths);
        Action forget = new OnRuns("Remove from &List", ended, runs -> runs.forEach(Runs.shared()::forget));
        Action delete = new OnRuns("&Delete…", ended, runs -> RunFolders.delete(site.getShell(), runs));
        bind(copy, ActionFactory.COPY);
        bind(delete, ActionFactory.DELETE);
        viewer.addSelectionChangedListener(event -> enable());
        viewer.getControl().addListener(SWT.MouseUp, event -> {
            if (event.button == 1 && selected().size() == 1) {
                Ui.onPage(ResultViews::bringForward);
            }
        });
        viewer.addDoubleClickListener(event -> ResultViews.bringForward(site.getPage()));
        viewer.getControl().addListener(SWT.Paint, event -> enable());

        var menu = new MenuManager();
        menu.setRemoveAllWhenShown(true);
        menu.addMenuListener(shown -> {
            enable();
            if (selected().size() == 1 && selected().getFirst().controls().isPresent()) {
                List.of("pause", "step", "resume", "stop").forEach(command -> shown.add(command(command)));
            } else {
                List.of(resume, extend).forEach(shown::add);
            }
            shown.add(new Separator());
            List.of(openCase, show, copy).forEach(shown::add);
            shown.add(new Separator());
            List.of(forget, delete).forEach(shown::add);
            shown.add(new Separator());
            shown.add(command("openFolder"));
        });
        viewer.getControl().setMenu(menu.createContextMenu(viewer.getControl()));
        viewer.getControl().addDisposeListener(event -> menu.dispose());
        enable();
    }

    private void bind(Action action, ActionFactory global) {
        action.setActionDefinitionId(global.getCommandId());
        site.getActionBars().setGlobalActionHandler(global.getId(), action);
    }

    private CommandContributionItem command(String name) {
        return new CommandContributionItem(new CommandContributionItemParameter(
                site, null, "org.whitneypic.launch." + name, CommandContributionItem.STYLE_PUSH));
    }

    /** A run's end changes what can be done to it, though the selection stays; its row is redrawn then. */
    private void enable() {
        actions.forEach(action -> action.setEnabled(action.applies()));
    }

    private List<Run> selected() {
        return viewer.getStructuredSelection().stream().map(Run.class::cast).toList();
    }

    private static List<Path> folders(List<Run> runs) {
        return runs.stream().flatMap(run -> run.folder().stream()).toList();
    }

    private void copyPaths(List<Run> runs) {
        String text = folders(runs).stream().map(Path::toString).collect(Collectors.joining("\n"));
        var clipboard = new Clipboard(site.getShell().getDisplay());
        clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
        clipboard.dispose();
    }

    /** An action on the selected runs, if it fits them all. */
    private final class OnRuns extends Action {
        private final Predicate<Run> fits;
        private final Consumer<List<Run>> work;

        OnRuns(String label, Predicate<Run> fits, Consumer<List<Run>> work) {
            super(label);
            this.fits = fits;
            this.work = work;
            actions.add(this);
        }

        boolean applies() {
            return !selected().isEmpty() && selected().stream().allMatch(fits);
        }

        @Override
        public void run() {
            if (applies()) {
                work.accept(selected());
            }
        }
    }
}
