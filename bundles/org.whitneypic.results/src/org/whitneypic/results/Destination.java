package org.whitneypic.results;

import java.nio.file.Path;
import org.whitneypic.io.InputException;

/** Where a run's results are to go. */
public sealed interface Destination {
    /**
     * Refuses early, and without making anything, what {@link RunFolder#create} would refuse after the case has been
     * loaded.
     */
    void check() throws InputException;

    /** A new folder beside the case file: {@code diode.run-1}, {@code diode.run-2} and so on. */
    record Beside(Path caseFile) implements Destination {
        @Override
        public void check() throws InputException {
            FolderClaim.checkWritable(caseFile.toAbsolutePath().resolveSibling(""));
        }
    }

    /**
     * A given folder, which is made if need be.
     *
     * @param overwrite whether an earlier run's files in it are to be removed
     */
    record At(Path folder, boolean overwrite) implements Destination {
        @Override
        public void check() throws InputException {
            FolderClaim.check(this);
        }
    }

    /** The folder of a run that is to go on. If none has begun there, it is made like any other. */
    record Resumed(Path folder) implements Destination {
        /** The newest of the folders that {@link Beside} has made, or else the first that it would make. */
        public static Resumed beside(Path caseFile) throws InputException {
            return new Resumed(NumberedFolders.newest(caseFile));
        }

        @Override
        public void check() throws InputException {
            FolderClaim.checkFree(folder);
        }
    }
}
