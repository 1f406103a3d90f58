package org.whitneypic.launch.config;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.ui.AbstractLaunchConfigurationTab;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;
import org.whitneypic.io.InputException;
import org.whitneypic.launch.Icon;
import org.whitneypic.launch.Ui;

/** The tab of a case's launch configuration. It looks at the case and the folder in the background. */
final class CaseTab extends AbstractLaunchConfigurationTab {
    private static final long TYPING_MILLIS = 150;

    private @Nullable CaseForm form;
    private @Nullable Image image;
    private @Nullable Job inspector;
    private @Nullable Inspection latest;

    @Override
    public void createControl(Composite parent) {
        form = new CaseForm(parent, this::changed);
        setControl(form.control());
        image = JFaceResources.managerFor(form.control()).create(Icon.RUN.descriptor());
    }

    @Override
    public String getName() {
        return "Case";
    }

    @Override
    public @Nullable Image getImage() {
        return image;
    }

    @Override
    public void setDefaults(ILaunchConfigurationWorkingCopy configuration) {
        Optional<Path> file = Ui.page().flatMap(Launches::caseInView);
        Launches.fill(
                configuration, LaunchSettings.plain(file.map(Path::toString).orElse(""), ""));
        file.ifPresent(path -> configuration.rename(Launches.freshName(path, "")));
    }

    @Override
    public void initializeFrom(ILaunchConfiguration configuration) {
        try {
            if (form != null) {
                form.show(LaunchSettings.of(configuration));
                inspect(form);
            }
        } catch (CoreException e) {
            Ui.report(e);
        }
    }

    @Override
    public void performApply(ILaunchConfigurationWorkingCopy configuration) {
        if (form != null) {
            Launches.fill(configuration, form.settings());
        }
    }

    @Override
    public boolean isValid(ILaunchConfiguration configuration) {
        Optional<String> objection;
        try {
            LaunchSettings settings = LaunchSettings.of(configuration);
            settings.request();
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

    private void inspect(CaseForm shown) {
        LaunchSettings settings = shown.settings();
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
