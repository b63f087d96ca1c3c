package bravo.mt.internal;

import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A file or folder that is deleted when it is closed or, failing that, when Java exits, as on Ctrl+C or SIGTERM. */
public final class DeleteOnExit implements Closeable {
    /** Other threads run on while Java exits, and may add to a folder that is being deleted. */
    private static final int DELETIONS_AT_EXIT = 100;

    private final Path path;
    private final Thread exitHook = new Thread(this::deleteAtExit, "delete-temporary-path");
    private boolean deletedAtExit;
    private boolean kept;

    private DeleteOnExit(Path path) {
        this.path = path;
    }

    /** Takes charge of a path, which need not exist yet. */
    public static DeleteOnExit of(Path path) {
        DeleteOnExit temporary = new DeleteOnExit(path);
        try {
            Runtime.getRuntime().addShutdownHook(temporary.exitHook);
        } catch (IllegalStateException exiting) {
            // A program's own shutdown hook may still write, and then closes what it uses.
        }
        return temporary;
    }

    public Path path() {
        return path;
    }

    /** Runs a short action, such as a move into place, for which an exit waits. Fails if the exit came first. */
    public synchronized void unlessDeleted(FileReplacement.PathAction action) throws IOException {
        if (deletedAtExit) {
            throw new InterruptedIOException("stopped before " + path + " was finished");
        }
        action.run(path);
    }

    /** Leaves the file or folder where it is, for good. */
    public synchronized void keep() {
        kept = true;
    }

    @Override
    public synchronized void close() throws IOException {
        if (!kept) {
            FileReplacement.delete(path);
        }
        try {
            Runtime.getRuntime().removeShutdownHook(exitHook);
        } catch (IllegalStateException exiting) {
            // The hook runs, and finds nothing to delete.
        }
    }

    /** What the shutdown hook runs. */
    synchronized void deleteAtExit() {
        deletedAtExit = true;
        for (int tries = 0; !kept && tries < DELETIONS_AT_EXIT && Files.exists(path); tries++) {
            try {
                FileReplacement.delete(path);
            } catch (IOException | UncheckedIOException changedMeanwhile) {
                // The next try sees the folder as it is then.
            }
        }
    }
}
