package org.whitneypic.editor;

import static org.eclipse.jface.action.LegacyActionTools.escapeMnemonics;
import static org.eclipse.swt.events.SelectionListener.widgetSelectedAdapter;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.IWorkbenchPartSite;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerService;
import org.whitneypic.editor.review.Remark;
import org.whitneypic.editor.review.Reviewer;
import org.whitneypic.io.Severity;
import org.whitneypic.model.pic.RunConfiguration;
import org.whitneypic.ui.Layouts;

/** The strip above the editor's pages: Run, the choice of run, whether the case is ready, and Sweep. */
final class Header implements CaseSession.Listener {

    private static final String RUN = "org.whitneypic.launch.run";
    private static final String SWEEP = "org.whitneypic.launch.sweep";
    private static final String RUN_NAME = "org.whitneypic.launch.runName";

    private final IWorkbenchPartSite site;
    private final CaseSession session;
    private final Consumer<Optional<String>> runChosen;
    private final Composite strip;
    private final Combo runs;
    private final Label icon;
    private final Link status;
    private List<RunConfiguration> listed = List.of();
    private List<Remark> remarks = List.of();
    private boolean picked;

    Header(
            Composite parent,
            IWorkbenchPartSite site,
            CaseSession session,
            Consumer<Optional<String>> runChosen,
            Consumer<Remark> reveal) {
        this.site = site;
        this.session = session;
        this.runChosen = runChosen;
        strip = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(strip);
        GridLayoutFactory.fillDefaults()
                .numColumns(5)
                .margins(8, 4)
                .spacing(8, 0)
                .applyTo(strip);
        createRunButton();
        runs = new Combo(strip, SWT.READ_ONLY);
        runs.setToolTipText("The run to start and to estimate");
        runs.addListener(SWT.Selection, _ -> pick());
        GridDataFactory.swtDefaults().applyTo(runs);
        icon = new Label(strip, SWT.NONE);
        GridDataFactory.swtDefaults().indent(4, 0).applyTo(icon);
        status = new Link(strip, SWT.NONE);
        status.setText("Checking the case…");
        status.addSelectionListener(widgetSelectedAdapter(_ -> reveal.accept(remarks.getFirst())));
        GridDataFactory.swtDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .applyTo(status);
        var sweep = new Button(strip, SWT.PUSH);
        sweep.setText("Sweep…");
        sweep.setToolTipText("Vary this case's variables over many runs, and plot a result against them");
        sweep.addListener(SWT.Selection, _ -> execute("Sweep", SWEEP, Map.of()));
        GridDataFactory.swtDefaults().applyTo(sweep);
        Layouts.show(icon, false);
        session.addListener(this);
        modelChanged();
    }

    private void createRunButton() {
        var resources = new LocalResourceManager(JFaceResources.getResources(), strip);
        var run = new Button(strip, SWT.PUSH);
        run.setText("Run");
        run.setToolTipText("Run this case");
        run.setFont(resources.create(FontDescriptor.createFrom(run.getFont()).setStyle(SWT.BOLD)));
        ResourceLocator.imageDescriptorFromBundle(Header.class, "icons/run.svg")
                .ifPresent(image -> run.setImage(resources.create(image)));
        run.addListener(SWT.Selection, _ -> run());
        GridDataFactory.swtDefaults()
                .hint(run.computeSize(SWT.DEFAULT, SWT.DEFAULT).x + 32, SWT.DEFAULT)
                .applyTo(run);
    }

    private void pick() {
        picked = true;
        runChosen.accept(chosenRun());
    }

    /** The run that is shown, once the user has picked one. */
    Optional<RunConfiguration> picked() {
        return choice().filter(_ -> picked);
    }

    /** The run that is shown, if the case has several. */
    private Optional<RunConfiguration> choice() {
        return listed.size() > 1 ? Optional.of(listed.get(runs.getSelectionIndex())) : Optional.empty();
    }

    private Optional<String> chosenRun() {
        return choice().map(RunConfiguration::getName);
    }

    /** Sums up a review. */
    void show(List<Remark> latest) {
        remarks = latest;
        long errors = latest.stream()
                .filter(remark -> remark.severity() == Severity.ERROR)
                .count();
        long warnings = latest.size() - errors;
        String counts = latest.size() > Reviewer.MOST_REMARKS
                ? "over " + Reviewer.MOST_REMARKS + " problems"
                : Stream.of(count(errors, "error"), count(warnings, "warning"))
                        .filter(words -> !words.isEmpty())
                        .collect(Collectors.joining(", "));
        if (errors > 0) {
            status.setText("Cannot run yet: <a>" + counts + "</a>");
        } else {
            status.setText(warnings > 0 ? "Ready to run, with <a>" + counts + "</a>" : "Ready to run");
        }
        status.setToolTipText(
                latest.isEmpty() ? null : escapeMnemonics(latest.getFirst().message()));
        icon.setImage(PlatformUI.getWorkbench()
                .getSharedImages()
                .getImage(errors > 0 ? ISharedImages.IMG_OBJS_ERROR_TSK : ISharedImages.IMG_OBJS_WARN_TSK));
        Layouts.show(icon, !latest.isEmpty());
    }

    private static String count(long number, String noun) {
        return number == 0 ? "" : number + " " + noun + (number == 1 ? "" : "s");
    }

    @Override
    public void modelChanged() {
        List<RunConfiguration> present = List.copyOf(session.root().getRuns());
        String[] names = present.stream()
                .map(run -> Objects.requireNonNullElse(run.getName(), "(no name)"))
                .toArray(String[]::new);
        int chosen = runs.getSelectionIndex();
        if (!Arrays.equals(names, runs.getItems())) {
            int sameName = Arrays.asList(names).indexOf(runs.getText());
            int sameRun = chosen < 0 ? -1 : present.indexOf(listed.get(chosen));
            runs.setItems(names);
            runs.select(Math.max(0, sameName < 0 ? sameRun : sameName));
        }
        listed = present;
        Layouts.show(runs, present.size() > 1);
        runChosen.accept(chosenRun());
    }

    @Override
    public void modelReplaced() {
        modelChanged();
    }

    @Override
    public void selectionChanged() {
        if (session.selection().size() == 1
                && session.selection().getFirst() instanceof RunConfiguration run
                && listed.contains(run)) {
            runs.select(listed.indexOf(run));
            pick();
        }
    }

    private void run() {
        execute("Run", RUN, chosenRun().map(name -> Map.of(RUN_NAME, name)).orElse(Map.of()));
    }

    private void execute(String title, String id, Map<String, String> parameters) {
        site.getPage().activate(site.getPart());
        var command = site.getService(ICommandService.class).getCommand(id);
        try {
            site.getService(IHandlerService.class)
                    .executeCommand(ParameterizedCommand.generateCommand(command, parameters), null);
        } catch (CommandException e) {
            MessageDialog.openError(site.getShell(), title, "The case could not be started: " + e.getMessage());
        }
    }
}
