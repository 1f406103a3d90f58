package org.whitneypic.launch.config;

import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.CellEditor;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.jface.viewers.EditingSupport;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.jface.viewers.TextCellEditor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;

/** Lists a case's variables, each with a cell for another value. */
final class VariableTable {
    private static final int OVERRIDE_COLUMN = 2;

    private final TableViewer viewer;
    private final TableColumnLayout layout = new TableColumnLayout();
    private final Map<String, String> overrides = new TreeMap<>();
    private final Runnable changed;
    private Map<String, String> inCase = Map.of();

    VariableTable(Composite parent, String title, Runnable changed) {
        this.changed = changed;
        var holder = new Composite(parent, SWT.NONE);
        holder.setLayout(layout);
        GridDataFactory.fillDefaults().grab(true, true).span(3, 1).hint(300, 90).applyTo(holder);
        viewer = new TableViewer(holder, SWT.BORDER | SWT.FULL_SELECTION | SWT.SINGLE);
        viewer.getTable().setHeaderVisible(true);
        viewer.getTable().setLinesVisible(true);
        viewer.setContentProvider(ArrayContentProvider.getInstance());
        column("Variable", name -> name);
        column("In the case", name -> inCase.getOrDefault(name, "(not in the case)"));
        column(title, name -> overrides.getOrDefault(name, "")).setEditingSupport(new Editing());
        viewer.getTable().addListener(SWT.Traverse, event -> {
            if (event.detail == SWT.TRAVERSE_RETURN) {
                event.doit = false;
            }
        });
        viewer.addOpenListener(event ->
                viewer.getStructuredSelection().stream().forEach(name -> viewer.editElement(name, OVERRIDE_COLUMN)));
    }

    Map<String, String> overrides() {
        return Map.copyOf(overrides);
    }

    void setOverrides(Map<String, String> values) {
        viewer.cancelEditing();
        overrides.clear();
        overrides.putAll(values);
        setVariables(inCase);
    }

    /** An override of a variable that the case no longer has stays in sight, so that it can be cleared. */
    void setVariables(Map<String, String> variables) {
        inCase = variables;
        Set<String> names = new LinkedHashSet<>(variables.keySet());
        names.addAll(overrides.keySet());
        viewer.setInput(names);
    }

    private TableViewerColumn column(String title, UnaryOperator<String> text) {
        var column = new TableViewerColumn(viewer, SWT.LEAD);
        column.getColumn().setText(title);
        column.setLabelProvider(ColumnLabelProvider.createTextProvider(name -> text.apply((String) name)));
        layout.setColumnData(column.getColumn(), new ColumnWeightData(1));
        return column;
    }

    /** Takes each keystroke, so that a value counts even if the user goes straight to the Run button. */
    private final class Editing extends EditingSupport {
        private final TextCellEditor editor = new TextCellEditor(viewer.getTable());
        private String edited = "";

        Editing() {
            super(viewer);
            editor.getControl().addListener(SWT.Modify, event -> {
                if (editor.isActivated()) {
                    setValue(edited, editor.getValue());
                }
            });
        }

        @Override
        protected CellEditor getCellEditor(Object name) {
            edited = (String) name;
            return editor;
        }

        @Override
        protected boolean canEdit(Object name) {
            return true;
        }

        @Override
        protected Object getValue(Object name) {
            return overrides.getOrDefault(name, "");
        }

        @Override
        protected void setValue(Object name, Object value) {
            String formula = ((String) value).strip();
            if (formula.isEmpty()) {
                overrides.remove(name);
            } else {
                overrides.put((String) name, formula);
            }
            viewer.update(name, null);
            changed.run();
        }
    }
}
