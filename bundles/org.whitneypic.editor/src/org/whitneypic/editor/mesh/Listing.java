package org.whitneypic.editor.mesh;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;

/**
 * A table of two columns, one of whose rows may be chosen.
 *
 * @param <T> what a row stands for
 */
final class Listing<T> {

    /** A row and its words. */
    record Row<T>(T value, String name, String detail) {}

    private final Table table;
    private List<Row<T>> rows = List.of();

    Listing(Composite parent, String name, String detail, Runnable selected) {
        var frame = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .hint(100, 110)
                .minSize(0, 110)
                .applyTo(frame);
        var layout = new TableColumnLayout();
        frame.setLayout(layout);
        table = new Table(frame, SWT.SINGLE | SWT.FULL_SELECTION | SWT.BORDER);
        table.setHeaderVisible(true);
        for (String title : List.of(name, detail)) {
            var column = new TableColumn(table, SWT.LEFT);
            column.setText(title);
            layout.setColumnData(column, new ColumnWeightData(1));
        }
        table.addListener(SWT.Selection, _ -> selected.run());
    }

    /** The choice stays if its value does. */
    void show(List<Row<T>> next) {
        Optional<T> chosen = chosen();
        rows = next;
        table.removeAll();
        for (Row<T> row : rows) {
            var item = new TableItem(table, SWT.NONE);
            item.setText(new String[] {row.name, row.detail});
            if (chosen.equals(Optional.of(row.value))) {
                table.setSelection(item);
            }
        }
    }

    Optional<T> chosen() {
        int index = table.getSelectionIndex();
        return index < 0 ? Optional.empty() : Optional.of(rows.get(index).value);
    }

    void deselect() {
        table.deselectAll();
    }
}
