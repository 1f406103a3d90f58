package org.whitneypic.workbench;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ResourceLocator;
import org.osgi.framework.Bundle;

/**
 * Where the examples and the manual lie: in the folder that {@code WHITNEY_LIBRARY} names, or in the product, or else
 * in the bundle that brings them to any Eclipse.
 */
public final class Library {
    private Library() {}

    public static Path examples() throws IOException {
        return home().resolve("examples");
    }

    public static Path manual() throws IOException {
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

    private static Path home() throws IOException {
        String named = System.getenv("WHITNEY_LIBRARY");
        if (named != null && !named.isEmpty()) {
            return Path.of(named).toAbsolutePath();
        }
        String product = System.getProperty("whitney.home", "");
        if (!product.isEmpty() && Files.isDirectory(Path.of(product, "examples"))) {
            return Path.of(product).toAbsolutePath();
        }
        Bundle bundle = Platform.getBundle("org.whitneypic.library");
        if (bundle == null) {
            throw new IOException("the plug-in org.whitneypic.library is missing. Install Whitney again.");
        }
        // This unpacks the folder once, and escapes nothing in its URL.
        return new File(FileLocator.toFileURL(bundle.getEntry("library/")).getPath()).toPath();
    }
}
