package org.whitneypic.launch.config;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.ui.AbstractLaunchConfigurationTab;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.util.Geometry;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;
import org.whitneypic.io.InputException;
import org.whitneypic.launch.Ui;

/** The tab of a launch configuration. It looks at the case and the folder in the background. */
final class CaseTab extends AbstractLaunchConfigurationTab {
    private static final long TYPING_MILLIS = 150;
    private static final Point ROOM = new Point(1040, 790);

    private final LaunchKind kind;
    private @Nullable Form form;
    private @Nullable Image image;
    private @Nullable Job inspector;
    private @Nullable Inspection latest;

    CaseTab(LaunchKind kind) {
        this.kind = kind;
    }

    @Override
    public void createControl(Composite parent) {
        form = kind == LaunchKind.SWEEP ? new SweepForm(parent, this::changed) : new CaseForm(parent, this::changed);
        setControl(form.control());
        image = JFaceResources.managerFor(form.control()).create(kind.icon().descriptor());
        if (kind == LaunchKind.SWEEP) {
            Ui.later(() -> enlarge(parent));
        }
    }

    /** At the platform's first size, the dialog would hide a sweep's last rows. */
    private static void enlarge(Composite tab) {
        if (!tab.isDisposed()) {
            Rectangle screen = tab.getMonitor().getClientArea();
            Rectangle bounds = tab.getShell().getBounds();
            bounds.width = Math.min(Math.max(bounds.width, ROOM.x), screen.width);
            bounds.height = Math.min(Math.max(bounds.height, ROOM.y), screen.height);
            Geometry.moveInside(bounds, screen);
            tab.getShell().setBounds(bounds);
        }
    }

    @Override
    public String getName() {
        return kind.label();
    }

    @Override
    public @Nullable Image getImage() {
        return image;
    }

    @Override
    public void setDefaults(ILaunchConfigurationWorkingCopy configuration) {
        Optional<Path> file = Ui.page().flatMap(Launches::caseInView);
        Configurations.fill(configuration, kind.plain(file.map(Path::toString).orElse(""), ""));
        file.ifPresent(path -> configuration.rename(kind.freshName(path, "")));
    }

    @Override
    public void initializeFrom(ILaunchConfiguration configuration) {
        try {
            if (form != null) {
                form.show(configuration);
                inspect(form);
            }
        } catch (CoreException e) {
            Ui.report(e);
        }
    }

    @Override
    public void performApply(ILaunchConfigurationWorkingCopy configuration) {
        if (form != null) {
            Configurations.fill(configuration, form.settings());
        }
    }

    @Override
    public boolean isValid(ILaunchConfiguration configuration) {
        Optional<String> objection;
        try {
            Settings settings = kind.read(configuration);
            settings.check();
            objection = Optional.ofNullable(latest)
                    .filter(inspection -> inspection.settings().equals(settings))
                    .flatMap(Inspection::objection);
        } catch (InputException | CoreException e) {
            objection = Optional.ofNullable(e.getMessage());
        }
        setErrorMessage(objection.orElse(null));
        return objection.isEmpty();
    }

    private void changed() {
        if (form != null) {
            inspect(form);
            updateLaunchConfigurationDialog();
        }
    }

    private void inspect(Form shown) {
        Settings settings = shown.settings();
        if (inspector != null) {
            inspector.cancel();
        }
        inspector = Job.createSystem("Checking the launch", monitor -> {
            Inspection inspection = Inspection.of(settings);
            Ui.later(() -> {
                if (!shown.control().isDisposed() && shown.settings().equals(settings)) {
                    latest = inspection;
                    shown.offer(inspection.outline());
                    updateLaunchConfigurationDialog();
                }
            });
        });
        inspector.schedule(TYPING_MILLIS);
    }
}
