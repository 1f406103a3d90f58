package org.whitneypic.workbench.start;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;
import org.whitneypic.simulation.catalog.MeshReaders;

/** File > New Case. */
public final class NewCaseWizard extends ProjectWizard {
    public NewCaseWizard() {
        super("New Case", new Page());
    }

    /** Asks for the mesh. */
    private static final class Page extends ProjectPage {
        private static final double SHORTEST = 1e-9;
        private static final double LONGEST = 1e9;
        private static final double MOST_SLENDER = 1000;

        private @Nullable Controls controls;

        private record Controls(Button rectangle, Text width, Text height, Text mesh) {}

        Page() {
            super("New case", "It starts as a warm electron plasma that is ready to run. Change it from there.");
        }

        @Override
        String createContent(Composite grid) {
            Button rectangle = choice(grid, "In a &rectangle");
            Text width = field(grid, "&Width (m):", "0.1", 2);
            Text height = field(grid, "&Height (m):", "0.1", 2);
            choice(grid, "On a copy of my own &mesh");
            Text mesh = field(grid, "M&esh file:", "", 1);
            Button browse = browse(grid, "Br&owse...", mesh, () -> {
                var dialog = new FileDialog(getShell(), SWT.OPEN);
                dialog.setFilterNames(new String[] {"Meshes", "All files"});
                dialog.setFilterExtensions(new String[] {MeshReaders.installed().filter(), "*"});
                return dialog.open();
            });
            Runnable enable = () -> {
                List.of(width, height).forEach(side -> side.setEnabled(rectangle.getSelection()));
                List.of(mesh, browse).forEach(control -> control.setEnabled(!rectangle.getSelection()));
            };
            rectangle.setSelection(true);
            enable.run();
            rectangle.addListener(SWT.Selection, _ -> {
                enable.run();
                validate();
            });
            controls = new Controls(rectangle, width, height, mesh);
            return "my-case";
        }

        private static Button choice(Composite grid, String label) {
            var button = new Button(grid, SWT.RADIO);
            button.setText(label);
            GridDataFactory.fillDefaults().span(3, 1).applyTo(button);
            return button;
        }

        private static double length(Text text) {
            try {
                double length = new BigDecimal(text.getText().strip().replace(',', '.')).doubleValue();
                return length >= SHORTEST && length <= LONGEST ? length : Double.NaN;
            } catch (NumberFormatException notANumber) {
                return Double.NaN;
            }
        }

        @Override
        Optional<String> objection() {
            Controls asked = Objects.requireNonNull(controls);
            if (!asked.rectangle().getSelection()) {
                return Files.isRegularFile(Path.of(asked.mesh().getText()))
                        ? Optional.empty()
                        : Optional.of("Choose a mesh file.");
            }
            double ratio = length(asked.width()) / length(asked.height());
            if (Double.isNaN(ratio)) {
                return Optional.of("Give the width and the height in metres, as numbers from 1e-9 to 1e9.");
            }
            return Math.max(ratio, 1 / ratio) > MOST_SLENDER
                    ? Optional.of("One side is over 1000 times the other. Use a mesh of your own for that.")
                    : Optional.empty();
        }

        @Override
        CaseProject.Content content() {
            Controls asked = Objects.requireNonNull(controls);
            if (asked.rectangle().getSelection()) {
                double width = length(asked.width());
                double height = length(asked.height());
                return caseFile -> CaseTemplate.inRectangle(caseFile, width, height);
            }
            Path mesh = Path.of(asked.mesh().getText());
            return caseFile -> CaseTemplate.onMesh(caseFile, mesh);
        }
    }
}
