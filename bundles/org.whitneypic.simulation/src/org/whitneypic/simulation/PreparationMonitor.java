package org.whitneypic.simulation;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.ProgressMonitorWrapper;

/**
 * A caller's monitor, for as long as a run is being prepared. Sources keep it and go on asking it while they emit, so
 * once closed it is never cancelled: a run must stop between two steps, which its job sees to.
 */
final class PreparationMonitor extends ProgressMonitorWrapper implements AutoCloseable {
    private volatile boolean closed;

    PreparationMonitor(IProgressMonitor monitor) {
        super(monitor);
    }

    @Override
    public boolean isCanceled() {
        return !closed && super.isCanceled();
    }

    @Override
    public void close() {
        closed = true;
    }
}
