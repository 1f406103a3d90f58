package org.whitneypic.editor.design;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.actions.ActionFactory;
import org.whitneypic.editor.CaseSession;
import org.whitneypic.editor.design.content.Addition;
import org.whitneypic.editor.design.content.Edits;
import org.whitneypic.editor.design.content.Folder;
import org.whitneypic.editor.design.content.Nodes;
import org.whitneypic.editor.design.content.Snippets;
import org.whitneypic.editor.design.form.Icons;

/** What can be done to the tree's selection, by its toolbar, its menu and keys. */
final class TreeActions {

    private final CaseSession session;
    private final Edits edits;
    private final Tree tree;
    private final Consumer<String> complain;
    private final Runnable edit;
    private final MenuManager additions = new MenuManager();
    private final Deed add;
    private final Deed remove;
    private final Deed duplicate;
    private final Deed up;
    private final Deed down;
    private final Deed cut;
    private final Deed copy;
    private final Deed paste;

    /**
     * @param complain tells the user why something could not be done
     * @param edit moves the focus into the selection's form
     */
    TreeActions(CaseSession session, Tree tree, ToolBar bar, Consumer<String> complain, Runnable edit) {
        this.session = session;
        this.tree = tree;
        this.complain = complain;
        this.edit = edit;
        edits = new Edits(session);
        add = new Deed("Add", "Insert", () -> true, () -> popUpAdditions(bar));
        remove = new Deed("Remove", "Delete", () -> !edits.selected().isEmpty(), edits::remove);
        duplicate = new Deed("Duplicate", "Ctrl+D", edits::canDuplicate, edits::duplicate);
        up = new Deed("Move Up", "Alt+Up", () -> edits.canMove(-1), () -> edits.move(-1));
        down = new Deed("Move Down", "Alt+Down", () -> edits.canMove(1), () -> edits.move(1));
        copy = new Deed("Copy", "Ctrl+C", () -> Snippets.canWrite(edits.selected()), this::copy);
        cut = new Deed("Cut", "Ctrl+X", copy.possible, () -> {
            copy();
            edits.remove();
        });
        paste = new Deed("Paste", "Ctrl+V", () -> true, this::paste);
        var tools = new ToolBarManager(bar);
        for (Deed deed : List.of(add, remove, duplicate, up, down)) {
            deed.setImageDescriptor(
                    Icons.named(deed.name.toLowerCase(Locale.ROOT).replace(' ', '-')));
            tools.add(deed);
        }
        tools.update(true);
        var context = new MenuManager();
        context.setRemoveAllWhenShown(true);
        context.addMenuListener(this::fillContextMenu);
        tree.setMenu(context.createContextMenu(tree));
        additions.setRemoveAllWhenShown(true);
        additions.addMenuListener(this::fillAdditions);
        bar.setMenu(additions.createContextMenu(bar));
        tree.addListener(SWT.KeyDown, this::keyPressed);
        tree.addListener(SWT.DefaultSelection, _ -> edit.run());
        tree.addListener(SWT.Dispose, _ -> {
            tools.dispose();
            context.dispose();
            additions.dispose();
        });
    }

    /** Enables what the selection allows. */
    void refresh() {
        Stream.of(remove, duplicate, up, down, cut, copy)
                .forEach(deed -> deed.setEnabled(deed.possible.getAsBoolean()));
    }

    /**
     * The workbench's editing actions by their ids. They act on the field that has the focus, or else on the tree.
     *
     * @param deletedOnCanvas has the first go at Delete, and says whether that was all
     */
    Map<String, IAction> global(BooleanSupplier deletedOnCanvas) {
        return Map.of(
                ActionFactory.CUT.getId(), shared(Text::cut, cut::run),
                ActionFactory.COPY.getId(), shared(Text::copy, copy::run),
                ActionFactory.PASTE.getId(), shared(Text::paste, paste::run),
                ActionFactory.DELETE.getId(),
                        shared(text -> text.insert(""), () -> {
                            if (!deletedOnCanvas.getAsBoolean()) {
                                remove.run();
                            }
                        }),
                ActionFactory.SELECT_ALL.getId(), shared(Text::selectAll, this::selectSiblings));
    }

    private IAction shared(Consumer<Text> inText, Runnable inTree) {
        return new Deed("", "", () -> true, () -> {
            if (tree.getDisplay().getFocusControl() instanceof Text text) {
                inText.accept(text);
            } else {
                inTree.run();
            }
        });
    }

    private void selectSiblings() {
        Object node = Nodes.current(session);
        List<EObject> all = Nodes.children(session.root(), Nodes.parent(node).orElse(node));
        if (!all.isEmpty()) {
            session.select(all);
        }
    }

    private void keyPressed(Event event) {
        Runnable action = switch (event.stateMask & SWT.MODIFIER_MASK | event.keyCode) {
            case SWT.INSERT -> add::run;
            case SWT.DEL -> remove::run;
            case SWT.F2 -> edit;
            case SWT.CTRL | 'd', SWT.COMMAND | 'd' -> duplicate::run;
            case SWT.ALT | SWT.ARROW_UP -> up::run;
            case SWT.ALT | SWT.ARROW_DOWN -> down::run;
            default -> null;
        };
        if (action != null) {
            event.doit = false;
            action.run();
        }
    }

    private void fillContextMenu(IMenuManager menu) {
        refresh();
        var submenu = new MenuManager("Add", Icons.named("add"), null);
        fillAdditions(submenu);
        menu.add(submenu);
        for (List<Deed> group : List.of(List.of(cut, copy, paste), List.of(duplicate, remove), List.of(up, down))) {
            menu.add(new Separator());
            group.forEach(menu::add);
        }
    }

    /** First what belongs at the selection, then all else that the case may hold. */
    private void fillAdditions(IMenuManager menu) {
        List<Addition> near = Addition.at(Nodes.current(session), session);
        near.forEach(addition -> menu.add(adding(addition)));
        menu.add(new Separator());
        Folder.ALL.stream()
                .flatMap(folder -> Addition.at(folder, session).stream())
                .filter(addition ->
                        near.stream().noneMatch(each -> each.feature().equals(addition.feature())))
                .forEach(addition -> menu.add(adding(addition)));
    }

    private IAction adding(Addition addition) {
        var deed = new Deed(addition.label(), "", () -> true, () -> {
            edits.add(addition);
            edit.run();
        });
        deed.setImageDescriptor(Icons.of(addition.template()));
        deed.setToolTipText(addition.help());
        return deed;
    }

    private void popUpAdditions(ToolBar bar) {
        Menu menu = additions.getMenu();
        menu.setLocation(bar.toDisplay(0, bar.getSize().y));
        menu.setVisible(true);
    }

    private void copy() {
        var clipboard = new Clipboard(tree.getDisplay());
        try {
            clipboard.setContents(
                    new Object[] {Snippets.write(edits.selected())}, new Transfer[] {TextTransfer.getInstance()});
        } finally {
            clipboard.dispose();
        }
    }

    private void paste() {
        var clipboard = new Clipboard(tree.getDisplay());
        try {
            edits.paste(clipboard.getContents(TextTransfer.getInstance()) instanceof String text ? text : "")
                    .ifPresent(complain);
        } finally {
            clipboard.dispose();
        }
    }

    /** An action that does nothing while it is not possible. */
    private static final class Deed extends Action {

        private final String name;
        private final BooleanSupplier possible;
        private final Runnable work;

        Deed(String name, String keys, BooleanSupplier possible, Runnable work) {
            super(keys.isEmpty() ? name : name + "\t" + keys);
            this.name = name;
            this.possible = possible;
            this.work = work;
            setToolTipText(name + " (" + keys + ")");
        }

        @Override
        public void run() {
            if (possible.getAsBoolean()) {
                work.run();
            }
        }
    }
}
