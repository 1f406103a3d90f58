package org.whitneypic.launch.config;

import java.math.BigInteger;
import java.text.ParseException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.whitneypic.io.InputException;
import org.whitneypic.model.formula.Formula;
import org.whitneypic.sweep.Analysis;
import org.whitneypic.sweep.Result;
import org.whitneypic.sweep.Variation;

/** The widgets of a sweep's tab: one for each option of {@code whitney sweep}. */
final class SweepForm implements Form {
    private static final String SYNTAX =
            "A list: 100, 250, 400.   From, to and count: 100:500:5.   In equal ratios: 10:1e3:3:log.";
    private static final int MOST_SPELLED = 6;

    private final Fields fields;
    private final CasePicker picker;
    private final VariableTable variables;
    private final Label points;
    private final Combo statistic;
    private final Combo column;
    private final Combo against;
    private final Text others;
    private final Text tail;
    private final Combo axes;
    private final Combo action;
    private final Text jobs;
    private final Text threads;
    private final Text folder;
    private final Button overwrite;

    SweepForm(Composite parent, Runnable listener) {
        fields = new Fields(parent, () -> changed(listener));
        picker = new CasePicker(fields);
        fields.remark("&Variables (click in the last column to give several values, or one for all points):");
        variables = new VariableTable(fields.body(), "Values", fields::changed);
        points = fields.remark(SYNTAX);
        points.setToolTipText(SYNTAX);
        Composite plot = fields.row("&Plot:", 5);
        statistic = fields.combo(plot, SWT.READ_ONLY, "Last value", "Mean", "Rate of change");
        statistic.setToolTipText("The rate of change of a wall's charge is its current.");
        Fields.label(plot, "of");
        column = fields.combo(plot, SWT.DROP_DOWN);
        column.setToolTipText("A column of diagnostics.csv. Without one, the table has the last value of each.");
        Fields.label(plot, "a&gainst");
        against = fields.combo(plot, SWT.READ_ONLY);
        Composite table = fields.row("A&lso collect:", 5);
        others = fields.text(table, "mean:COLUMN, …");
        others.setToolTipText("More results for the table, between commas: last:COLUMN, mean:COLUMN or rate:COLUMN");
        tail = fields.text(table, "Ta&il:", "The last 50%");
        tail.setToolTipText("The share of each run, at its end, over which means and rates are taken");
        Fields.label(table, "A&xes:");
        axes = fields.combo(table, SWT.READ_ONLY, "Automatic", "Linear", "Logarithmic");
        Composite where = fields.row("Action:", 5);
        action = fields.combo(where, SWT.READ_ONLY, "Run here", "Write Slurm script", "Only collect");
        jobs = fields.text(where, "At onc&e:", "");
        jobs.setToolTipText("How many points may run at the same time");
        threads = fields.text(where, "&Threads:", "");
        threads.setToolTipText("The threads of each point");
        folder = picker.addFolder("Beside the case, named after it, with the ending .sweep");
        overwrite = fields.check("&Overwrite points that were run before the case changed");
    }

    @Override
    public Control control() {
        return fields.body();
    }

    @Override
    public SweepSettings settings() {
        var common = new LaunchSettings(
                picker.caseFile(),
                picker.run(),
                picker.steps(),
                threads.getText(),
                "",
                variables.overrides(),
                folder.getText(),
                overwrite.getSelection());
        String name = column.getText().strip();
        return new SweepSettings(
                common,
                against.getText(),
                name.isEmpty() ? "" : new Result(chosen(statistic, Result.Statistic.values()), name).text(),
                others.getText(),
                tail.getText(),
                chosen(axes, Analysis.Axes.values()),
                chosen(action, SweepSettings.Action.values()),
                jobs.getText());
    }

    private static <E> E chosen(Combo combo, E[] choices) {
        return choices[Math.max(0, combo.getSelectionIndex())];
    }

    @Override
    public void show(ILaunchConfiguration configuration) throws CoreException {
        SweepSettings settings = SweepSettings.of(configuration);
        fields.fill(() -> {
            picker.show(settings.common());
            variables.setOverrides(settings.common().variables());
            showPlotted(settings.plotted());
            others.setText(settings.others());
            tail.setText(settings.tail());
            axes.select(settings.axes().ordinal());
            action.select(settings.action().ordinal());
            jobs.setText(settings.jobs());
            threads.setText(settings.common().threads());
            folder.setText(settings.common().folder());
            overwrite.setSelection(settings.common().overwrite());
        });
        explain(settings);
    }

    private void showPlotted(String text) {
        Result result;
        try {
            result = Result.parse(text);
        } catch (ParseException none) {
            result = new Result(Result.Statistic.LAST, "");
        }
        statistic.select(result.statistic().ordinal());
        column.setText(result.column());
    }

    @Override
    public void offer(CaseOutline outline) {
        if (picker.offer(outline)) {
            variables.setVariables(outline.variables());
            fields.fill(() -> {
                String typed = column.getText();
                column.setItems(outline.columns().toArray(String[]::new));
                column.setText(typed);
            });
        }
    }

    private void changed(Runnable listener) {
        explain(settings());
        listener.run();
    }

    private void explain(SweepSettings settings) {
        try {
            List<Variation> varied = settings.varied();
            String[] names = varied.stream().map(Variation::name).sorted().toArray(String[]::new);
            if (!Arrays.equals(names, against.getItems())) {
                against.setItems(names);
            }
            varied.stream().findFirst().ifPresent(first -> against.select(against.indexOf(first.name())));
            points.setText(varied.isEmpty() ? SYNTAX : count(varied).replace("&", "&&"));
        } catch (InputException toldByTheTab) {
            points.setText(SYNTAX);
        }
        boolean here = settings.action() == SweepSettings.Action.RUN;
        jobs.setMessage(here ? "As many as fit" : "No limit");
        threads.setMessage(here ? "Its share of cores" : "1");
        List.of(jobs, threads, overwrite)
                .forEach(each -> each.setEnabled(settings.action() != SweepSettings.Action.COLLECT));
    }

    /** As in "3 × 2 = 6 points: voltage = 100, 200, 300; gap = 1, 2". */
    static String count(List<Variation> varied) {
        BigInteger all = varied.stream()
                .map(each -> BigInteger.valueOf(each.values().size()))
                .reduce(BigInteger.ONE, BigInteger::multiply);
        String factors = varied.stream()
                .map(each -> Integer.toString(each.values().size()))
                .collect(Collectors.joining(" × ", "", " = "));
        return (varied.size() > 1 ? factors : "") + all + " points: "
                + varied.stream().map(SweepForm::spelled).collect(Collectors.joining("; "));
    }

    private static String spelled(Variation variation) {
        List<String> values = variation.values().stream().map(Formula::text).toList();
        return variation.name() + " = "
                + String.join(
                        ", ",
                        values.size() > MOST_SPELLED
                                ? List.of(values.get(0), values.get(1), "…", values.getLast())
                                : values);
    }
}
