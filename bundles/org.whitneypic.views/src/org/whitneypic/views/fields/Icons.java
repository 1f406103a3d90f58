package org.whitneypic.views.fields;

import org.eclipse.jface.action.IAction;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ResourceLocator;

/** The view's icons. */
final class Icons {
    private Icons() {}

    static ImageDescriptor icon(String name) {
        return ResourceLocator.imageDescriptorFromBundle(Icons.class, "icons/fields-" + name + ".svg")
                .orElseGet(ImageDescriptor::getMissingImageDescriptor);
    }

    static IAction withIcon(String name, IAction action) {
        action.setImageDescriptor(icon(name));
        return action;
    }
}
