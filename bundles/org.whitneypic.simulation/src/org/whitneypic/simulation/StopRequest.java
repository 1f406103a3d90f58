package org.whitneypic.simulation;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A file in a run's folder that asks the command to stop there, with a checkpoint. Unlike a signal it reaches another
 * machine, and no launcher follows it up with a kill.
 */
public final class StopRequest {
    private static final String NAME = "whitney.stop";

    private StopRequest() {}

    /** Asks the run that is writing into a folder to stop. */
    public static void leave(Path folder) throws IOException {
        Files.write(folder.resolve(NAME), new byte[0]);
    }

    /** Removes the request from a folder, and tells whether there was one. */
    public static boolean take(Path folder) {
        File request = folder.resolve(NAME).toFile();
        return request.isFile() && request.delete();
    }
}
