package org.whitneypic.editor.review;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.PlatformUI;
import org.whitneypic.io.Severity;

/** The entries of cases in the Problems view. They do not outlive the workbench, which alone keeps them true. */
public final class Markers {

    /** The markers' type. */
    public static final String TYPE = "org.whitneypic.editor.problem";

    private static final String ELEMENT = "element";
    private static final String FEATURE = "feature";
    private static final Map<IFile, List<Remark>> PENDING = new ConcurrentHashMap<>();
    private static final Job WRITER = Job.createSystem("Marking problems", Markers::writePending);

    private Markers() {}

    /** Soon replaces a file's markers. The last call for a file wins. */
    public static void show(IFile file, List<Remark> remarks) {
        PENDING.put(file, remarks);
        WRITER.schedule();
    }

    /** What a marker says. One of another type has no element. */
    public static Remark remark(IMarker marker) {
        boolean error = marker.getAttribute(IMarker.SEVERITY, 0) == IMarker.SEVERITY_ERROR;
        return new Remark(
                error ? Severity.ERROR : Severity.WARNING,
                marker.getAttribute(IMarker.MESSAGE, ""),
                marker.getAttribute(IMarker.LINE_NUMBER, 1),
                marker.getAttribute(ELEMENT, ""),
                marker.getAttribute(FEATURE, ""));
    }

    private static void writePending(IProgressMonitor monitor) {
        for (IFile file : PENDING.keySet()) {
            List<Remark> remarks = PENDING.remove(file);
            try {
                if (remarks != null && !PlatformUI.getWorkbench().isClosing()) {
                    file.getWorkspace().run(_ -> write(file, remarks), null, IWorkspace.AVOID_UPDATE, monitor);
                }
            } catch (CoreException e) {
                if (file.exists()) {
                    ILog.get().log(e.getStatus());
                }
            }
        }
    }

    /** Markers that still hold stay, so that the Problems view keeps its selection. */
    private static void write(IFile file, List<Remark> remarks) throws CoreException {
        List<Remark> missing = new ArrayList<>(remarks);
        for (IMarker marker : file.findMarkers(TYPE, false, IResource.DEPTH_ZERO)) {
            if (!missing.remove(remark(marker))) {
                marker.delete();
            }
        }
        for (Remark remark : missing) {
            int severity = remark.severity() == Severity.ERROR ? IMarker.SEVERITY_ERROR : IMarker.SEVERITY_WARNING;
            file.createMarker(
                    TYPE,
                    Map.of(
                            IMarker.SEVERITY,
                            severity,
                            IMarker.MESSAGE,
                            remark.message(),
                            IMarker.LINE_NUMBER,
                            remark.line(),
                            ELEMENT,
                            remark.element(),
                            FEATURE,
                            remark.feature()));
        }
    }
}
