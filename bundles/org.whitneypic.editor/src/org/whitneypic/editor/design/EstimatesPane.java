package org.whitneypic.editor.design;

import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.whitneypic.editor.CaseSession;
import org.whitneypic.editor.design.form.Note;
import org.whitneypic.io.Severity;
import org.whitneypic.model.parameter.Figures;
import org.whitneypic.simulation.Estimates;
import org.whitneypic.simulation.Hazard;
import org.whitneypic.ui.Layouts;

/** The size of the run and how well it resolves its physics. While errors stand in the way, the last ones stay grey. */
final class EstimatesPane {

    private static final MathContext ROUGH = new MathContext(3);
    private static final int COLUMN_WIDTH = 250;
    private static final String NONE = "–";

    /** One estimate, and the values for which it calls for care. */
    private record Figure(String label, String help, Function<Estimates, String> text, Predicate<Estimates> doubtful) {}

    private static final List<Figure> FIGURES = List.of(
            new Figure(
                    "Courant limit",
                    "The longest time step at which electromagnetic fields stay stable on this mesh."
                            + " An electrostatic run may take longer steps.",
                    run -> seconds(run.courantLimit()),
                    _ -> false),
            new Figure("Time step", "The run's time step.", run -> seconds(run.timeStep()), _ -> false),
            new Figure(
                    "ωp Δt",
                    "The plasma frequency times the time step. Keep it below "
                            + Figures.of(Hazard.PLASMA_PHASE.threshold()) + "; above 2 the run is unstable.",
                    run -> Figures.of(run.plasmaPhase(), ROUGH),
                    run -> Hazard.PLASMA_PHASE.arisesAt(run.plasmaPhase())),
            new Figure(
                    "ωc Δt",
                    "The highest cyclotron frequency times the time step. Keep it below "
                            + Figures.of(Hazard.CYCLOTRON_PHASE.threshold()) + ".",
                    run -> Figures.of(run.cyclotronPhase(), ROUGH),
                    run -> Hazard.CYCLOTRON_PHASE.arisesAt(run.cyclotronPhase())),
            new Figure(
                    "Debye length / cell",
                    "The shortest Debye length over the size of a cell. Far below 1, the mesh heats the plasma.",
                    run -> run.debyeLengthPerCell().isPresent()
                            ? Figures.of(run.debyeLengthPerCell().getAsDouble(), ROUGH)
                            : NONE,
                    run -> run.debyeLengthPerCell().stream().anyMatch(Hazard.DEBYE_LENGTH::arisesAt)),
            new Figure(
                    "Particles",
                    "The simulated particles at t = 0.",
                    run -> String.format(Locale.ROOT, "%,d", run.particles()),
                    _ -> false),
            new Figure(
                    "Memory",
                    "About how much memory the run needs.",
                    run -> bytes(run.bytesNeeded()),
                    run -> run.bytesNeeded() > Runtime.getRuntime().maxMemory() / 2));

    private final CaseSession session;
    private final Composite body;
    private final Note heading;
    private final List<Note> values = new ArrayList<>();
    private Optional<Estimates> last = Optional.empty();

    EstimatesPane(Composite parent, CaseSession session) {
        this.session = session;
        body = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(body);
        GridLayoutFactory.fillDefaults()
                .extendedMargins(8, 2, 2, 6)
                .spacing(0, 2)
                .applyTo(body);
        heading = new Note(body, SWT.WRAP, 1);
        var table = new Composite(body, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(table);
        GridLayout grid =
                GridLayoutFactory.fillDefaults().numColumns(2).spacing(10, 1).create();
        table.setLayout(grid);
        for (Figure figure : FIGURES) {
            var label = new Label(table, SWT.NONE);
            label.setText(figure.label());
            label.setToolTipText(figure.help());
            var value = new Note(table, SWT.NONE, 1);
            value.label().setToolTipText(figure.help());
            values.add(value);
        }
        parent.addListener(SWT.Resize, _ -> {
            grid.numColumns = 2 * Math.clamp(parent.getSize().x / COLUMN_WIDTH, 1, 3);
            parent.layout(true, true);
        });
    }

    void setVisible(boolean visible) {
        if (visible != body.getVisible()) {
            Layouts.show(body, visible);
            body.getParent().layout(true, true);
        }
    }

    void refresh() {
        Optional<Estimates> present = session.review().estimates();
        last = present.or(() -> last);
        boolean errors = session.review().findings().stream().anyMatch(each -> each.severity() == Severity.ERROR);
        heading.show(
                present.isPresent()
                        ? "Estimates for the run “" + session.review().run() + "”"
                        : errors ? "Mend the errors to estimate" : "Estimating…",
                Note.Tone.QUIET);
        for (int i = 0; i < FIGURES.size(); i++) {
            Figure figure = FIGURES.get(i);
            values.get(i)
                    .show(
                            last.map(figure.text()).orElse(NONE),
                            present.map(run -> figure.doubtful().test(run) ? Note.Tone.WARNING : Note.Tone.RESULT)
                                    .orElse(Note.Tone.QUIET));
        }
        body.getParent().layout(true, true);
    }

    private static String seconds(double time) {
        return Double.isFinite(time) ? Figures.of(time, ROUGH) + " s" : "none";
    }

    private static String bytes(long count) {
        double megabytes = Math.ceil(count / 0x1p20);
        return megabytes < 1000 ? Figures.of(megabytes) + " MB" : Figures.of(megabytes / 1024, ROUGH) + " GB";
    }
}
