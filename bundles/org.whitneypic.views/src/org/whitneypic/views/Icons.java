package org.whitneypic.views;

import org.eclipse.jface.action.IAction;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ResourceLocator;

/** The views' icons, by the names of their files. */
public final class Icons {
    private Icons() {}

    public static ImageDescriptor icon(String name) {
        return ResourceLocator.imageDescriptorFromBundle(Icons.class, "icons/" + name + ".svg")
                .orElseGet(ImageDescriptor::getMissingImageDescriptor);
    }

    public static IAction withIcon(String name, IAction action) {
        action.setImageDescriptor(icon(name));
        return action;
    }
}
