package org.whitneypic.cli;

/**
 * How this process was started. The start script reads that from the launcher's variables.
 *
 * @param launcher its name for people, such as Slurm
 * @param rank this process's number, from 0
 * @param size the processes that were started with the same command
 */
record Launch(String launcher, int rank, int size) {
    static Launch ofProcess() {
        return new Launch(
                System.getProperty("whitney.launcher", ""),
                Integer.getInteger("whitney.rank", 0),
                Integer.getInteger("whitney.ranks", 1));
    }

    boolean isAlone() {
        return size == 1;
    }

    /** Whether this is the one process that prints and writes. */
    boolean leads() {
        return rank == 0;
    }
}
