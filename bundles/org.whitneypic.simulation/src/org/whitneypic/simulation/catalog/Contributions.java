package org.whitneypic.simulation.catalog;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.whitneypic.io.Place;
import org.whitneypic.io.Problem;

/** What the extension points have in common: the order of their contributions, and the warning about a bad one. */
final class Contributions {

    /** The bundle that declares the extension points. */
    static final String HOST = "org.whitneypic.simulation";

    private Contributions() {}

    /** Those of one plug-in come first, then the others by plug-in name. */
    static List<IConfigurationElement> to(String point, IExtensionRegistry registry, String firstPlugin) {
        return Arrays.stream(registry.getConfigurationElementsFor(point))
                .sorted(Comparator.comparing((IConfigurationElement each) -> !firstPlugin.equals(plugin(each)))
                        .thenComparing(Contributions::plugin))
                .toList();
    }

    /** The symbolic name of the bundle that an element comes from. */
    static String plugin(IConfigurationElement element) {
        return element.getContributor().getName();
    }

    static Place declarationsOf(String plugin) {
        return new Place(plugin + "/plugin.xml", 0);
    }

    static Problem leftOut(IConfigurationElement element, String subject, String cause) {
        return Problem.warning(
                declarationsOf(plugin(element)),
                subject + " is left out: " + cause + ". Correct or remove this plug-in.");
    }
}
