package org.whitneypic.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.whitneypic.workbench.Library;

/** What the product shows, and what it leaves out. */
@InWorkbench
class ProductTest {
    private static List<String> labels(String... path) {
        Menu bar = Ui.window().getShell().getMenuBar();
        return Widgets.items(path.length == 0 ? bar : Widgets.item(bar, path).getMenu()).stream()
                .map(item -> Widgets.shown(item.getText()))
                .toList();
    }

    @Test
    void theMenusHoldNothingOfAProgrammersWorkbench() throws Exception {
        Cases.open(Cases.example("cyclotron"));
        assertEquals(List.of("File", "Edit", "Run", "Window", "Help"), labels());
        assertEquals(
                List.of(
                        "New Case...",
                        "New Example...",
                        "Open...",
                        "Open Recent",
                        "Close Editor",
                        "Close All Editors",
                        "Save",
                        "Save As...",
                        "Save All",
                        "Rename...",
                        "Refresh",
                        "Exit"),
                labels("File"));
        assertEquals(List.of("Show View", "Reset Perspective...", "Preferences..."), labels("Window"));
        assertEquals(List.of("Whitney Examples", "Whitney Manual", "About Whitney"), labels("Help"));
    }

    @Test
    void theOnlyViewsAreThoseOfThePerspective() {
        Set<String> offered = Arrays.stream(
                        PlatformUI.getWorkbench().getViewRegistry().getViews())
                .map(view -> view.getLabel())
                .collect(Collectors.toSet());
        assertEquals(
                Set.of(
                        "Project Explorer",
                        "Fields",
                        "Diagnostics",
                        "Runs",
                        "Sweep",
                        "Properties",
                        "Outline",
                        "Problems",
                        "Progress",
                        "Console"),
                offered);
        // Sweep opens with the first sweep. All others are there from the start.
        assertEquals(
                offered.size() - 1,
                Arrays.stream(Ui.page().getViewReferences())
                        .filter(view -> !"Sweep".equals(view.getPartName()))
                        .count());
    }

    @Test
    void everyPreferencePageIsOfUseAndOpens() {
        List<String> pages = new ArrayList<>();
        Ui.inDialog("Preferences", () -> Widgets.menu("Window", "Preferences"), dialog -> {
            Tree tree = Widgets.find(dialog, Tree.class);
            visit(tree::getItems, pages);
        });
        assertEquals(
                List.of(
                        "General",
                        "Appearance",
                        "Colors and Fonts",
                        "Editors",
                        "Autosave",
                        "Text Editors",
                        "Keys",
                        "Gmsh"),
                pages);
    }

    /** The dialog's filter renews its items a moment after it opens, so each is looked up whenever it is used. */
    private static void visit(Supplier<TreeItem[]> items, List<String> pages) {
        for (int i = 0; i < items.get().length; i++) {
            int place = i;
            Supplier<TreeItem> item = () -> items.get()[place];
            pages.add(item.get().getText());
            Widgets.select(item.get());
            visit(() -> expanded(item.get()), pages);
        }
    }

    private static TreeItem[] expanded(TreeItem item) {
        var event = new Event();
        event.item = item;
        item.getParent().notifyListeners(SWT.Expand, event);
        return item.getItems();
    }

    @Test
    void theAboutBoxNamesTheVersion() {
        Ui.inDialog(
                "About Whitney",
                () -> Widgets.menu("Help", "About"),
                dialog -> assertTrue(Widgets.find(
                                dialog, Label.class, label -> label.getText().startsWith("Whitney "))
                        .getText()
                        .contains(Platform.getProduct()
                                .getDefiningBundle()
                                .getVersion()
                                .toString())));
    }

    @Test
    @Tag("long")
    void everyPageOfTheManualShowsUnderItsTitle() throws Exception {
        Widgets.menu("Help", "Whitney Manual");
        Composite manual = Ui.contentOf(Ui.page().getActiveEditor());
        Table contents = Widgets.find(manual, Table.class, table -> table.getItemCount() > 0);
        try (Stream<Path> files = Files.list(Library.manual())) {
            assertEquals(files.filter(file -> file.toString().endsWith(".md")).count(), contents.getItemCount());
        }
        for (TableItem page : contents.getItems()) {
            Widgets.select(page);
            assertEquals(page.getText(), Widgets.find(manual, Label.class).getText());
        }
    }
}
