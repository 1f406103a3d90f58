package org.whitneypic.launch.config;

import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** Makes the widgets of a launch tab, in a grid of three columns, and tells of the user's changes to them. */
final class Fields {
    private final Composite body;
    private final Runnable listener;
    private boolean filling;

    Fields(Composite parent, Runnable listener) {
        this.listener = listener;
        body = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(3).margins(8, 8).applyTo(body);
    }

    Composite body() {
        return body;
    }

    void changed() {
        if (!filling) {
            listener.run();
        }
    }

    /** Changes widgets without telling of it. */
    void fill(Runnable changes) {
        boolean before = filling;
        filling = true;
        changes.run();
        filling = before;
    }

    /** A label, and beside it room for so many widgets. */
    Composite row(String label, int widgets) {
        label(body, label);
        var row = new Composite(body, SWT.NONE);
        wide(2).applyTo(row);
        GridLayoutFactory.fillDefaults().numColumns(widgets).applyTo(row);
        return row;
    }

    /** A line of text across the tab. */
    Label remark(String text) {
        return WidgetFactory.label(SWT.NONE)
                .text(text)
                .layoutData(wide(3).create())
                .create(body);
    }

    Text text(Composite parent, String hint) {
        return WidgetFactory.text(SWT.BORDER)
                .message(hint)
                .onModify(event -> changed())
                .layoutData(wide(1).create())
                .create(parent);
    }

    Text text(Composite parent, String label, String hint) {
        label(parent, label);
        return text(parent, hint);
    }

    Combo combo(Composite parent, int style, String... items) {
        var combo = new Combo(parent, style);
        combo.setItems(items);
        wide(1).applyTo(combo);
        combo.addListener((style & SWT.READ_ONLY) == 0 ? SWT.Modify : SWT.Selection, event -> changed());
        return combo;
    }

    Button check(String text) {
        label(body, "");
        return WidgetFactory.button(SWT.CHECK)
                .text(text)
                .onSelect(event -> changed())
                .layoutData(wide(2).create())
                .create(body);
    }

    /** A row for a path, with a button that asks for one. */
    Text path(String label, String hint, String button, Supplier<Optional<String>> question) {
        Text field = text(body, label, hint);
        WidgetFactory.button(SWT.PUSH)
                .text(button)
                .onSelect(event -> question.get().ifPresent(field::setText))
                .create(body);
        return field;
    }

    static void label(Composite parent, String text) {
        WidgetFactory.label(SWT.NONE).text(text).create(parent);
    }

    private static GridDataFactory wide(int columns) {
        return GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(100, SWT.DEFAULT)
                .span(columns, 1);
    }
}
