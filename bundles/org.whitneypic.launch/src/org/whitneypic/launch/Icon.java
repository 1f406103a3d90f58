package org.whitneypic.launch;

import java.util.Locale;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ResourceLocator;

/** The pictures in the folder {@code icons} that code asks for. */
public enum Icon {
    RUN,
    SWEEP,
    STOP,
    RESUME,
    COLLECT,
    PAUSE,
    FINISHED,
    STOPPED,
    FAILED;

    /** The picture, for a resource manager. */
    public ImageDescriptor descriptor() {
        return ResourceLocator.imageDescriptorFromBundle(
                        Icon.class, "icons/" + name().toLowerCase(Locale.ROOT) + ".svg")
                .orElseGet(ImageDescriptor::getMissingImageDescriptor);
    }
}
