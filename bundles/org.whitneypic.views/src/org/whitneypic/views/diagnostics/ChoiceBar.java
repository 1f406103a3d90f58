package org.whitneypic.views.diagnostics;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IMemento;
import org.whitneypic.render.chart.ChartKind;
import org.whitneypic.render.chart.Coordinate;
import org.whitneypic.render.chart.ProbeField;
import org.whitneypic.runs.ChartChoice;
import org.whitneypic.ui.Layouts;

/** The row of lists above the chart. It shows only the options of the chosen kind. */
final class ChoiceBar extends Composite {
    private static final String KEY = "key";

    private final Combo kind;
    private final Combo field;
    private final Label at;
    private final Combo probe;
    private final Combo up;
    private final Label against;
    private final Combo across;
    private final CLabel run;

    ChoiceBar(Composite parent, Runnable changed) {
        super(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(8)
                .margins(4, 2)
                .spacing(5, 0)
                .applyTo(this);
        kind = list("chart", "Chart", labels(ChartKind.values(), ChartKind::label));
        field = list("field", "Field", labels(ProbeField.values(), ProbeField::name));
        at = word("at");
        probe = list("probe", "Probe");
        up = list("up", "Vertical axis", labels(Coordinate.values(), Coordinate::symbol));
        up.select(Coordinate.VX.ordinal());
        against = word("against");
        across = list("across", "Horizontal axis", labels(Coordinate.values(), Coordinate::symbol));
        run = new CLabel(this, SWT.RIGHT);
        var rest = new GridData(SWT.FILL, SWT.CENTER, true, false);
        rest.widthHint = 0;
        run.setLayoutData(rest);
        for (Combo list : List.of(kind, field, probe, up, across)) {
            list.addListener(SWT.Selection, _ -> {
                arrange();
                changed.run();
            });
        }
        arrange();
    }

    private static <T> String[] labels(T[] values, Function<T, String> label) {
        return Arrays.stream(values).map(label).toArray(String[]::new);
    }

    private Combo list(String key, String tip, String... items) {
        var list = new Combo(this, SWT.READ_ONLY);
        list.setItems(items);
        list.select(0);
        list.setVisibleItemCount(12);
        list.setToolTipText(tip);
        list.setData(KEY, key);
        list.setLayoutData(new GridData());
        return list;
    }

    private Label word(String text) {
        var word = new Label(this, SWT.NONE);
        word.setText(text);
        word.setLayoutData(new GridData());
        return word;
    }

    ChartKind kind() {
        return ChartKind.values()[kind.getSelectionIndex()];
    }

    ChartChoice choice(boolean log) {
        return new ChartChoice(
                kind(),
                probe.getText(),
                ProbeField.values()[field.getSelectionIndex()],
                Coordinate.values()[across.getSelectionIndex()],
                Coordinate.values()[up.getSelectionIndex()],
                log);
    }

    /** Names the run and offers its probes, keeping the chosen one if the run has it. */
    void showRun(String name, List<String> probes) {
        String text = name.replace("&", "&&");
        if (!text.equals(run.getText())) {
            run.setText(text);
            run.setToolTipText(text);
        }
        if (!probes.equals(List.of(probe.getItems()))) {
            int kept = Math.max(probes.indexOf(probe.getText()), 0);
            probe.setItems(probes.toArray(String[]::new));
            probe.select(kept);
            arrange();
        }
    }

    void save(IMemento memento) {
        List.of(kind, field, up, across).forEach(list -> memento.putString((String) list.getData(KEY), list.getText()));
    }

    void restore(IMemento memento) {
        for (Combo list : List.of(kind, field, up, across)) {
            int index = list.indexOf(Objects.requireNonNullElse(memento.getString((String) list.getData(KEY)), ""));
            if (index >= 0) {
                list.select(index);
            }
        }
        arrange();
    }

    private void arrange() {
        reveal(kind().showsProbe() && probe.getItemCount() > 0, field, at, probe);
        reveal(kind() == ChartKind.PHASE_SPACE, up, against, across);
        layout(true);
    }

    private static void reveal(boolean visible, Control... controls) {
        for (Control control : controls) {
            Layouts.show(control, visible);
        }
    }

    @Override
    public boolean setFocus() {
        return kind.setFocus();
    }
}
