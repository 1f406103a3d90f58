package org.whitneypic.simulation.catalog;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.whitneypic.io.Place;
import org.whitneypic.io.Problem;

/** What the launcher tells, in numbered system properties, of the plug-ins that a user has added. */
public final class AddedPlugins {

    private AddedPlugins() {}

    /** The folders whose jars are installed at every start. */
    public static List<String> dropInFolders() {
        return numbered("whitney.dropins.");
    }

    /** The folders that {@code --plugins} has named, as absolute paths. */
    public static List<String> namedFolders() {
        return numbered("whitney.plugins.");
    }

    /** A warning for each jar that could not be installed. */
    static List<Problem> problems() {
        List<String> jars = numbered("whitney.refused.jar.");
        List<String> causes = numbered("whitney.refused.cause.");
        return IntStream.range(0, jars.size())
                .mapToObj(k ->
                        Problem.warning(Place.of(Path.of(jars.get(k))), "this plug-in is left out: " + causes.get(k)))
                .toList();
    }

    private static List<String> numbered(String prefix) {
        return IntStream.iterate(0, k -> k + 1)
                .mapToObj(k -> System.getProperty(prefix + k))
                .takeWhile(Objects::nonNull)
                .toList();
    }
}
