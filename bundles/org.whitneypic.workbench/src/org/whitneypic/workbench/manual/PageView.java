package org.whitneypic.workbench.manual;

import java.io.File;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.whitneypic.workbench.Library;

/** A page of the manual as a column of controls, one for each paragraph, cell or picture. */
final class PageView {
    private static final int WIDEST_PICTURE = 720;
    private static final int WIDEST_KEY_COLUMN = 240;

    private final ManualPage page;
    private final Consumer<String> follow;
    private final Composite body;
    private final ResourceManager resources;
    private final Map<String, Control> headings = new HashMap<>();

    /** Makes the controls. A click on a link passes its destination to {@code follow}. */
    PageView(Composite parent, ManualPage page, Consumer<String> follow) {
        this.page = page;
        this.follow = follow;
        body = new Composite(parent, SWT.NONE);
        resources = new LocalResourceManager(JFaceResources.getResources(), body);
        GridLayoutFactory.fillDefaults().margins(24, 8).spacing(0, 10).applyTo(body);
        addAll(body, page.content());
    }

    Composite control() {
        return body;
    }

    /** How far down the heading with this anchor stands, or 0 if there is none. */
    int positionOf(String anchor) {
        Control heading = headings.get(anchor);
        return heading == null ? 0 : heading.getLocation().y;
    }

    private void addAll(Composite parent, Node container) {
        for (Node block : ManualPage.children(container)) {
            switch (block) {
                case Heading heading -> addHeading(parent, heading);
                case Paragraph paragraph
                when paragraph.getFirstChild() instanceof org.commonmark.node.Image image ->
                    addPicture(parent, paragraph, image.getDestination());
                case Paragraph paragraph -> addProse(parent, paragraph, SWT.NORMAL);
                case FencedCodeBlock code -> addCode(parent, code.getLiteral());
                case IndentedCodeBlock code -> addCode(parent, code.getLiteral());
                case ListBlock list -> addList(parent, list);
                case TableBlock table -> addTable(parent, table);
                default -> addAll(parent, block);
            }
        }
    }

    private void addHeading(Composite parent, Heading heading) {
        String words = ManualPage.plain(heading);
        var label = new Label(parent, SWT.WRAP);
        label.setText(LegacyActionTools.escapeMnemonics(words));
        label.setFont(resources.create(JFaceResources.getDialogFontDescriptor()
                .setStyle(SWT.BOLD)
                .increaseHeight(Math.max(1, 12 - 4 * heading.getLevel()))));
        wide().indent(0, 10).applyTo(label);
        headings.put(
                words.toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\p{L}\\p{N} _-]", "")
                        .replace(' ', '-'),
                label);
    }

    private StyledText addProse(Composite parent, Node block, int fontStyle) {
        StyledText text = text(parent);
        new Prose(block, fontStyle).showIn(text);
        text.addListener(SWT.MouseUp, event -> {
            int offset = text.getOffsetAtPoint(new Point(event.x, event.y));
            StyleRange style = offset >= 0 && offset < text.getCharCount() ? text.getStyleRangeAtOffset(offset) : null;
            if (style != null && style.data instanceof String destination && text.getSelectionCount() == 0) {
                // Following it disposes of this control.
                text.getDisplay().asyncExec(() -> follow.accept(destination));
            }
        });
        return text;
    }

    private static void addCode(Composite parent, String code) {
        StyledText text = text(parent);
        text.setText(code.stripTrailing());
        text.setFont(JFaceResources.getTextFont());
        text.setLeftMargin(20);
    }

    private void addList(Composite parent, ListBlock list) {
        Composite grid = grid(parent, 2, 8);
        int number = 1;
        for (Node item : ManualPage.children(list)) {
            var mark = new Label(grid, SWT.NONE);
            mark.setText(list instanceof OrderedList ? number++ + "." : "•");
            GridDataFactory.fillDefaults().indent(8, 0).applyTo(mark);
            addAll(grid(grid, 1, 0), item);
        }
    }

    private void addTable(Composite parent, TableBlock table) {
        List<Node> rows = ManualPage.children(table).stream()
                .flatMap(part -> ManualPage.children(part).stream())
                .toList();
        int columns = ManualPage.children(rows.getFirst()).size();
        int[] letters = new int[columns];
        for (Node row : rows) {
            List<Node> cells = ManualPage.children(row);
            Arrays.setAll(
                    letters,
                    i -> Math.max(letters[i], ManualPage.plain(cells.get(i)).length()));
        }
        int longest = Arrays.stream(letters).max().orElse(0);
        Composite grid = grid(parent, columns, 18);
        for (Node row : rows) {
            List<Node> cells = ManualPage.children(row);
            for (int i = 0; i < columns; i++) {
                StyledText text = addProse(grid, cells.get(i), row == rows.getFirst() ? SWT.BOLD : SWT.NORMAL);
                if (letters[i] < longest) {
                    int widest = Math.min(WIDEST_KEY_COLUMN, 2 * WIDEST_KEY_COLUMN / columns);
                    int width = Math.min(widest, text.computeSize(SWT.DEFAULT, SWT.DEFAULT).x + 2);
                    GridDataFactory.fillDefaults().hint(width, SWT.DEFAULT).applyTo(text);
                }
            }
            GridDataFactory.fillDefaults().span(columns, 1).applyTo(new Label(grid, SWT.SEPARATOR | SWT.HORIZONTAL));
        }
    }

    private void addPicture(Composite parent, Paragraph paragraph, String destination) {
        File file = new File(page.file().toFile().getParentFile(), destination);
        if (!file.isFile()) {
            addProse(parent, paragraph, SWT.ITALIC);
            return;
        }
        Image image = resources.create(Library.picture(file.toPath()));
        Rectangle size = image.getBounds();
        int width = Math.min(size.width, WIDEST_PICTURE);
        var canvas = new Canvas(parent, SWT.NONE);
        canvas.setToolTipText(ManualPage.plain(paragraph));
        wide().hint(SWT.DEFAULT, size.height * width / size.width).applyTo(canvas);
        canvas.addPaintListener(event -> {
            int shown = Math.min(width, canvas.getSize().x);
            event.gc.setInterpolation(SWT.HIGH);
            event.gc.drawImage(image, 0, 0, size.width, size.height, 0, 0, shown, size.height * shown / size.width);
        });
    }

    private static StyledText text(Composite parent) {
        var text = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | SWT.MULTI);
        // With no width yet, it would lay its text out with one letter on each line, which is slow.
        text.setSize(WIDEST_PICTURE, text.getLineHeight());
        text.setCaret(null);
        text.setLineSpacing(2);
        wide().applyTo(text);
        return text;
    }

    private static Composite grid(Composite parent, int columns, int gap) {
        var grid = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(columns).spacing(gap, 4).applyTo(grid);
        wide().applyTo(grid);
        return grid;
    }

    private static GridDataFactory wide() {
        return GridDataFactory.fillDefaults().grab(true, false);
    }
}
