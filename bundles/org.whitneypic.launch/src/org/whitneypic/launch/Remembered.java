package org.whitneypic.launch;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.osgi.service.prefs.BackingStoreException;
import org.osgi.service.prefs.Preferences;

/** The lists that the workspace keeps for the next start. Their entries have no line breaks. */
public enum Remembered {
    /** The names of the configurations that were launched, the latest first. */
    LAUNCHES("recentLaunches", 50),
    /** The URIs of the listed runs' folders, the newest first. */
    RUN_FOLDERS("runFolders", 200);

    private final String key;
    private final int most;

    Remembered(String key, int most) {
        this.key = key;
        this.most = most;
    }

    public Stream<String> entries() {
        return preferences().get(key, "").lines();
    }

    /** Keeps the first entries. A change goes to the disk at once, since a signal may end the workbench. */
    public void keep(Stream<String> entries) {
        String text = entries.distinct().limit(most).collect(Collectors.joining("\n"));
        if (!text.equals(preferences().get(key, ""))) {
            preferences().put(key, text);
            try {
                preferences().flush();
            } catch (BackingStoreException failure) {
                ILog.get().warn("Cannot store " + key + " in the workspace. Check that its disk has room.", failure);
            }
        }
    }

    private static Preferences preferences() {
        return InstanceScope.INSTANCE.getNode("org.whitneypic.launch");
    }
}
