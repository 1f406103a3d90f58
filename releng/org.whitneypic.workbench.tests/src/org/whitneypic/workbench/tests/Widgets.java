package org.whitneypic.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.swt.widgets.Widget;
import org.jspecify.annotations.Nullable;

/** Finds widgets by what a user reads on them, and works them as a user would. Each search waits for its widget. */
final class Widgets {
    private Widgets() {}

    /** The visible controls of a type, now, in the order of the widget tree. */
    static <T> List<T> all(Control root, Class<T> type) {
        return tree(root).filter(type::isInstance).map(type::cast).toList();
    }

    private static Stream<Control> tree(Control root) {
        if (!root.getVisible()) {
            return Stream.empty();
        }
        Control[] children = root instanceof Composite composite ? composite.getChildren() : new Control[0];
        return Stream.concat(Stream.of(root), Arrays.stream(children).flatMap(Widgets::tree));
    }

    static <T> T find(Control root, Class<T> type) {
        return find(root, type, _ -> true);
    }

    static <T> T find(Control root, Class<T> type, Predicate<T> wanted) {
        return Ui.waitFor(
                "a " + type.getSimpleName(),
                () -> all(root, type).stream().filter(wanted).findFirst());
    }

    /** The first control of a type after the label that begins with these words. */
    static <T> T labelled(Control root, Class<T> type, String label) {
        return Ui.waitFor(
                "the field " + label,
                () -> tree(root)
                        .dropWhile(control -> !(control instanceof Label text && reads(text.getText(), label)))
                        .skip(1)
                        .filter(type::isInstance)
                        .map(type::cast)
                        .findFirst());
    }

    /** The button whose text or tip begins with these words. */
    static Button button(Control root, String words) {
        return Ui.waitFor(
                "the button " + words,
                () -> all(root, Button.class).stream()
                        .filter(button -> reads(button.getText(), words) || reads(button.getToolTipText(), words))
                        .findFirst());
    }

    /** The tool whose text or tip begins with these words. A view's own toolbar is found from the window's shell. */
    static ToolItem tool(Control root, String words) {
        return Ui.waitFor(
                "the tool " + words,
                () -> all(root, ToolBar.class).stream()
                        .flatMap(bar -> Arrays.stream(bar.getItems()))
                        .filter(item -> reads(item.getText(), words) || reads(item.getToolTipText(), words))
                        .findFirst());
    }

    /** The items of a menu, as it shows them when it opens. */
    static List<MenuItem> items(Menu menu) {
        menu.notifyListeners(SWT.Show, new Event());
        return Arrays.stream(menu.getItems())
                .filter(item -> (item.getStyle() & SWT.SEPARATOR) == 0)
                .toList();
    }

    /** The item at the end of a path of labels, such as "File", "Save". */
    static MenuItem item(Menu menu, String... path) {
        MenuItem item = items(menu).stream()
                .filter(candidate -> reads(candidate.getText(), path[0]))
                .findFirst()
                .orElseThrow(() -> new AssertionError("no menu item " + path[0]));
        return path.length == 1 ? item : item(item.getMenu(), Arrays.copyOfRange(path, 1, path.length));
    }

    /** Chooses from the menu bar, once the item is enabled. Eclipse enables Undo, for one, in an event of its own. */
    static void menu(String... path) {
        Menu bar = Ui.window().getShell().getMenuBar();
        click(Ui.waitFor(
                List.of(path) + " is enabled",
                () -> Optional.of(item(bar, path)).filter(MenuItem::isEnabled)));
    }

    /** The node at the end of a path of labels. The nodes on the way are expanded. */
    static TreeItem node(Tree tree, String... path) {
        TreeItem item = child(tree::getItems, path[0]);
        for (String label : Arrays.copyOfRange(path, 1, path.length)) {
            var event = new Event();
            event.item = item;
            tree.notifyListeners(SWT.Expand, event);
            item.setExpanded(true);
            item = child(item::getItems, label);
        }
        return item;
    }

    private static TreeItem child(Supplier<TreeItem[]> items, String label) {
        return Ui.waitFor(
                "the node " + label,
                () -> Arrays.stream(items.get())
                        .filter(item -> reads(item.getText(), label))
                        .findFirst());
    }

    static void click(Button button) {
        Ui.waitUntil(button + " is enabled", button::isEnabled);
        if ((button.getStyle() & SWT.RADIO) != 0) {
            for (Button other : all(button.getParent(), Button.class)) {
                if ((other.getStyle() & SWT.RADIO) != 0 && other.getSelection()) {
                    other.setSelection(false);
                    other.notifyListeners(SWT.Selection, new Event());
                }
            }
        }
        button.setSelection(!button.getSelection());
        send(button, SWT.Selection, new Event());
    }

    static void click(ToolItem tool) {
        Ui.waitUntil(tool + " is enabled", tool::isEnabled);
        tool.setSelection(!tool.getSelection());
        send(tool, SWT.Selection, new Event());
    }

    static void click(MenuItem item) {
        assertTrue(item.isEnabled(), item + " is enabled");
        item.setSelection(!item.getSelection());
        send(item, SWT.Selection, new Event());
    }

    static void select(TreeItem item) {
        item.getParent().setSelection(item);
        selected(item.getParent(), item);
    }

    static void select(TableItem item) {
        item.getParent().setSelection(item);
        selected(item.getParent(), item);
    }

    static void select(Combo combo, String choice) {
        combo.select(Ui.waitFor(
                "the choice " + choice,
                () -> IntStream.range(0, combo.getItemCount())
                        .filter(i -> reads(combo.getItem(i), choice))
                        .boxed()
                        .findFirst()));
        send(combo, SWT.Selection, new Event());
    }

    /** Replaces a field's text. */
    static void type(Text field, String text) {
        field.setFocus();
        field.setText(text);
        Ui.settle();
    }

    /** Sends an event, such as a click of the mouse, to a widget's listeners. */
    static void send(Widget widget, int type, Event event) {
        widget.notifyListeners(type, event);
        Ui.settle();
    }

    /** A label as it is shown, without its mnemonic and its key. */
    static String shown(String label) {
        return LegacyActionTools.removeMnemonics(LegacyActionTools.removeAcceleratorText(label));
    }

    private static void selected(Control control, Widget item) {
        var event = new Event();
        event.item = item;
        send(control, SWT.Selection, event);
    }

    private static boolean reads(@Nullable String label, String words) {
        return label != null && shown(label).startsWith(words);
    }
}
