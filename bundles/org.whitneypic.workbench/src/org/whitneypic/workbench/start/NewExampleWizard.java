package org.whitneypic.workbench.start;

import java.util.Optional;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.whitneypic.workbench.Background;
import org.whitneypic.workbench.Library;

/** File > New Example. */
public final class NewExampleWizard extends ProjectWizard {
    public NewExampleWizard() {
        super("New Example", new Page());
    }

    /** Lists the examples, with what each shows. */
    private static final class Page extends ProjectPage {
        private Optional<Example> chosen = Optional.empty();

        Page() {
            super("New example", "Choose an example. You get a copy of your own, to run and to change.");
        }

        @Override
        String createContent(Composite grid) {
            var row = new Composite(grid, SWT.NONE);
            GridDataFactory.fillDefaults().grab(true, true).span(3, 1).applyTo(row);
            GridLayoutFactory.fillDefaults().numColumns(2).spacing(14, 0).applyTo(row);
            var list = new TableViewer(row, SWT.BORDER | SWT.SINGLE | SWT.FULL_SELECTION);
            GridDataFactory.fillDefaults().grab(false, true).hint(190, 240).applyTo(list.getControl());
            var about = new Label(row, SWT.WRAP);
            GridDataFactory.fillDefaults().grab(true, true).hint(400, 240).applyTo(about);
            list.setContentProvider(ArrayContentProvider.getInstance());
            list.setLabelProvider(LabelProvider.createTextProvider(example -> ((Example) example).title()));
            list.addSelectionChangedListener(event -> {
                if (event.getStructuredSelection().getFirstElement() instanceof Example example) {
                    chosen = Optional.of(example);
                    about.setText(
                            LegacyActionTools.escapeMnemonics(example.summary() + "\n\n" + example.expectation()));
                    propose(example.name());
                }
            });
            Background.read(row, "the examples", () -> Example.in(Library.examples()), examples -> {
                list.setInput(examples);
                list.setSelection(
                        new StructuredSelection(examples.stream().limit(1).toList()));
            });
            return "example";
        }

        @Override
        Optional<String> objection() {
            return chosen.isEmpty() ? Optional.of("Choose an example.") : Optional.empty();
        }

        @Override
        CaseProject.Content content() {
            return chosen.orElseThrow()::copyTo;
        }
    }
}
