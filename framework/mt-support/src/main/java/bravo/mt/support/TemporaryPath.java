package bravo.mt.support;

import bravo.mt.internal.DeleteOnExit;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A file or folder that is deleted when it is closed or, failing that, when Java exits, as on Ctrl+C or SIGTERM. */
public final class TemporaryPath implements Closeable {
    private final DeleteOnExit deletion;

    /** Work that needs the whole file or folder. */
    public interface Action {
        void run() throws IOException;
    }

    private TemporaryPath(Path path) {
        deletion = DeleteOnExit.of(path);
    }

    /** A new folder among the system's temporary files, which only this user may read. */
    public static TemporaryPath folder(String prefix) throws IOException {
        return at(Files.createTempDirectory(prefix));
    }

    /** A new file among the system's temporary files, which only this user may read. */
    public static TemporaryPath file(String prefix) throws IOException {
        return at(Files.createTempFile(prefix, ""));
    }

    /** Takes charge of a path, which need not exist yet. */
    public static TemporaryPath at(Path path) {
        return new TemporaryPath(path);
    }

    /** Whether Java is exiting, so that work may fail for lack of its temporary files. */
    public static boolean isJavaExiting() {
        try {
            Runtime.getRuntime().removeShutdownHook(Thread.currentThread());
            return false;
        } catch (IllegalStateException exiting) {
            return true;
        }
    }

    public Path path() {
        return deletion.path();
    }

    /** Runs a short action, such as a move into place, for which an exit waits. Fails if the exit came first. */
    public void whileWhole(Action action) throws IOException {
        deletion.unlessDeleted(path -> action.run());
    }

    /** Leaves the file or folder where it is, for good. */
    public void keep() {
        deletion.keep();
    }

    @Override
    public void close() throws IOException {
        deletion.close();
    }
}
