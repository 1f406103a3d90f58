package org.whitneypic.simulation.loading;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.whitneypic.engine.setup.Filling;
import org.whitneypic.mesh.Locator;
import org.whitneypic.mesh.Mesh;
import org.whitneypic.model.file.CaseFile;
import org.whitneypic.model.formula.Scope;

/**
 * What all the sources of one run share.
 *
 * @param filling the mesh, in metres, with its materials
 * @param locator finds points in that mesh
 * @param seed the run's, from which all random numbers derive
 * @param monitor is only asked whether the user has cancelled
 */
public record Stage(CaseFile file, Scope scope, Filling filling, Locator locator, long seed, IProgressMonitor monitor) {

    Mesh mesh() {
        return filling.mesh();
    }

    /** Throws {@link OperationCanceledException} if the user has cancelled. */
    void checkCanceled() {
        if (monitor.isCanceled()) {
            throw new OperationCanceledException();
        }
    }
}
