package org.whitneypic.workbench.start;

import java.io.IOException;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.jspecify.annotations.Nullable;
import org.whitneypic.io.InputException;
import org.whitneypic.workbench.Background;
import org.whitneypic.workbench.Failures;
import org.whitneypic.workbench.Ids;
import org.whitneypic.workbench.Library;
import org.whitneypic.workbench.ReadOnlyPage;
import org.whitneypic.workbench.files.Opener;

/** The first thing that a new user sees: a card for each example, one click away from a moving picture. */
public final class WelcomeEditor extends ReadOnlyPage {
    private static final int CARD_WIDTH = 280;
    private static final int GAP = 32;
    private static final int MARGIN = 24;

    private @Nullable ScrolledComposite page;

    @Override
    public void createPartControl(Composite parent) {
        ScrolledComposite scroller = createSheet(parent);
        page = scroller;
        var resources = new LocalResourceManager(JFaceResources.getResources(), scroller);
        var body = new Composite(scroller, SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(MARGIN, 14).spacing(0, 6).applyTo(body);
        heading(body, "Welcome to Whitney", 8, resources);
        var intro = new Link(body, SWT.NONE);
        intro.setText("Run an example to see particles and fields move. Or <a href=\"new\">start a new case</a>,"
                + " <a href=\"open\">open one</a> or <a href=\"manual\">read the manual</a>.");
        GridDataFactory.fillDefaults().grab(true, false).applyTo(intro);
        intro.addListener(SWT.Selection, event -> follow(event.text));
        var cards = new Composite(body, SWT.NONE);
        GridDataFactory.fillDefaults().indent(0, 10).applyTo(cards);
        GridLayout grid = GridLayoutFactory.fillDefaults().spacing(GAP, 24).create();
        cards.setLayout(grid);
        scroller.setContent(body);
        Runnable reflow = () -> {
            int width = scroller.getClientArea().width;
            grid.numColumns = Math.max(1, (width - 2 * MARGIN + GAP) / (CARD_WIDTH + GAP));
            body.layout(true, true);
            scroller.setMinHeight(body.computeSize(width, SWT.DEFAULT).y);
        };
        scroller.addListener(SWT.Resize, _ -> reflow.run());
        Background.read(cards, "the examples", () -> Example.in(Library.examples()), examples -> {
            examples.forEach(example -> addCard(cards, example, resources));
            reflow.run();
        });
    }

    private void addCard(Composite cards, Example example, ResourceManager resources) {
        var card = new Composite(cards, SWT.NONE);
        GridDataFactory.fillDefaults().hint(CARD_WIDTH, SWT.DEFAULT).applyTo(card);
        GridLayoutFactory.fillDefaults().spacing(0, 8).applyTo(card);
        var picture = new Label(card, SWT.NONE);
        picture.setImage(
                resources.create(example.picture().map(Library::picture).orElse(Library.icon("example"))));
        picture.setCursor(card.getDisplay().getSystemCursor(SWT.CURSOR_HAND));
        picture.addListener(SWT.MouseUp, event -> {
            if (event.button == 1) {
                open(example, false);
            }
        });
        var row = new Composite(card, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
        GridLayoutFactory.fillDefaults().numColumns(3).applyTo(row);
        heading(row, example.title(), 1, resources);
        button(row, "Open", "Open your copy of " + example.title(), () -> open(example, false));
        button(row, "Run", "Open and run your copy of " + example.title(), () -> open(example, true));
        paragraph(card, firstSentence(example.summary()));
        paragraph(card, firstSentence(example.expectation())).setToolTipText(example.expectation());
    }

    private static String firstSentence(String text) {
        return text.split("(?<=\\.) (?=\\p{Lu})", 2)[0];
    }

    private static void heading(Composite parent, String text, int larger, ResourceManager resources) {
        paragraph(parent, text)
                .setFont(resources.create(JFaceResources.getDialogFontDescriptor()
                        .setStyle(SWT.BOLD)
                        .increaseHeight(larger)));
    }

    private static Label paragraph(Composite parent, String text) {
        var label = new Label(parent, SWT.WRAP);
        label.setText(LegacyActionTools.escapeMnemonics(text));
        GridDataFactory.swtDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .applyTo(label);
        return label;
    }

    private static void button(Composite parent, String text, String tip, Runnable action) {
        var button = new Button(parent, SWT.PUSH);
        button.setText(text);
        button.setToolTipText(tip);
        button.addListener(SWT.Selection, _ -> action.run());
    }

    /** Opens the user's copy of an example, which is made if there is none yet. */
    private void open(Example example, boolean run) {
        Display display = getSite().getShell().getDisplay();
        Job job = Job.create("Copying " + example.title(), _ -> {
            try {
                IFile earlier = new CaseProject(CaseProject.workspace(), example.name()).caseFile();
                IFile copy = earlier.exists()
                        ? earlier
                        : CaseProject.free(example.name()).create(example::copyTo);
                display.asyncExec(() -> {
                    if (Opener.open(copy) && run) {
                        execute("org.whitneypic.launch.run", "run " + example.title());
                    }
                });
            } catch (CoreException | IOException | InputException failure) {
                Failures.show("Cannot copy " + example.title(), failure);
            }
        });
        job.setRule(ResourcesPlugin.getWorkspace().getRoot());
        job.schedule();
    }

    private void follow(String link) {
        switch (link) {
            case "new" -> execute(Ids.NEW_CASE, "start a new case");
            case "open" -> execute("org.whitneypic.workbench.open", "open a case");
            default -> show(getSite().getPage(), Ids.MANUAL);
        }
    }

    private static void execute(String id, String purpose) {
        try {
            PlatformUI.getWorkbench().getService(IHandlerService.class).executeCommand(id, null);
        } catch (CommandException failure) {
            Failures.show("Cannot " + purpose, failure);
        }
    }

    @Override
    public void setFocus() {
        if (page != null) {
            page.forceFocus();
        }
    }
}
