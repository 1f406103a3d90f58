package org.whitneypic.workbench;

import java.io.File;
import java.nio.file.Path;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ResourceLocator;

/** Where the examples and the manual lie: in the product, or in the folder that {@code WHITNEY_LIBRARY} names. */
public final class Library {
    private Library() {}

    public static Path examples() {
        return home().resolve("examples");
    }

    public static Path manual() {
        return home().resolve("docs");
    }

    /** A picture from a file of any format that SWT reads, SVG included. */
    public static ImageDescriptor picture(Path file) {
        return ImageDescriptor.createFromURI(file.toUri());
    }

    /** One of this bundle's icons. */
    public static ImageDescriptor icon(String name) {
        return ResourceLocator.imageDescriptorFromBundle(Library.class, "icons/" + name + ".svg")
                .orElseThrow();
    }

    private static Path home() {
        String named = System.getenv("WHITNEY_LIBRARY");
        return named == null || named.isEmpty()
                ? new File(Platform.getInstallLocation().getURL().getPath()).toPath()
                : Path.of(named).toAbsolutePath();
    }
}
