package org.whitneypic.simulation.catalog;

import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.core.runtime.IExecutableExtensionFactory;
import org.whitneypic.meshing.MeshFormat;
import org.whitneypic.meshing.StandardFormat;

/** Makes the contribution for the standard format that plugin.xml names after the colon. */
public final class StandardReader implements IExecutableExtension, IExecutableExtensionFactory {
    private String format = "";

    @Override
    public void setInitializationData(IConfigurationElement element, String attribute, Object data) {
        format = String.valueOf(data);
    }

    @Override
    public MeshFormat create() {
        return StandardFormat.valueOf(format);
    }
}
