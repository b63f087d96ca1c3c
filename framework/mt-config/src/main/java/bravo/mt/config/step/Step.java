package bravo.mt.config.step;

import bravo.mt.api.BadInputException;
import bravo.mt.api.Job;
import bravo.mt.support.AtomicFiles;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A piece of work whose result is kept on disk, and is made only if it is not there. */
public final class Step<T> {
    private static final String RESULT = "result";
    private static final String LOG = "log.bin";
    private static final String INVENTORY = "inventory.bin";

    private final String name;
    private final Path folder;
    private final Maker maker;
    private final Opener<T> opener;
    private final Archive archive;
    private final Job job;
    private boolean complete;
    private @Nullable T result;

    /** Does a step's work, and leaves the result in an empty folder. */
    public interface Maker {
        void make(Path folder, Job job) throws IOException;
    }

    /** Reads a step's result. */
    public interface Opener<T> {
        T open(Path folder) throws IOException;
    }

    /** Another place where finished steps are kept, each known by its folder here. */
    public interface Archive {
        Archive NONE = new Archive() {};

        /** Fills a step's folder, if the archive has the step. */
        default void fetch(Path step) throws IOException {}

        default void keep(Path step) throws IOException {}
    }

    Step(String name, Path folder, Maker maker, Opener<T> opener, Archive archive, Job job) {
        this.archive = archive;
        this.name = name;
        this.folder = folder;
        this.maker = maker;
        this.opener = opener;
        this.job = job;
    }

    /** Makes the result, unless an earlier run has left it whole. */
    public synchronized void complete() throws IOException {
        if (!complete && !reuse()) {
            AtomicFiles.writeFolder(folder, temporary -> {
                RecordingJob recording = new RecordingJob(job);
                maker.make(Files.createDirectory(temporary.resolve(RESULT)), recording);
                recording.finish(name).save(temporary.resolve(LOG));
                FileManifest.take(temporary.resolve(RESULT), temporary.resolve(INVENTORY));
            });
            archive.keep(folder);
        }
        complete = true;
    }

    /** The result. It is always read from the disk, so that a run that was stopped goes on as if it had not been. */
    public synchronized T get() throws IOException {
        complete();
        if (result == null) {
            result = opener.open(folder.resolve(RESULT));
        }
        return result;
    }

    /** Drops the loaded result, so that its memory can be freed. */
    public synchronized void release() {
        result = null;
    }

    /** The time and the training rounds of the run that made the result. */
    public StepLog log() throws IOException {
        complete();
        return StepLog.load(folder.resolve(LOG));
    }

    /** Gives a new folder the result's files, as hard links where the file system has them. */
    public void copyTo(Path target) throws IOException {
        copyTo(target, true);
    }

    /** Gives a new folder copies of the result's files, which may be changed. */
    public void duplicateTo(Path target) throws IOException {
        copyTo(target, false);
    }

    /** The folder of the result, which is not to be changed. */
    public Path path() throws IOException {
        complete();
        return folder.resolve(RESULT);
    }

    private void copyTo(Path target, boolean linking) throws IOException {
        Path source = path();
        try (Stream<Path> tree = Files.walk(source)) {
            for (Path each : tree.toList()) {
                Path copy = target.resolve(source.relativize(each));
                if (Files.isDirectory(each)) {
                    Files.createDirectories(copy);
                } else if (linking) {
                    link(each, copy);
                } else {
                    Files.copy(each, copy);
                }
            }
        }
    }

    String id() {
        return String.valueOf(folder.getFileName());
    }

    private boolean reuse() throws IOException {
        AtomicFiles.recover(folder);
        archive.fetch(folder);
        if (!Files.isDirectory(folder)) {
            return false;
        }
        try {
            StepLog.load(folder.resolve(LOG));
            FileManifest.check(folder.resolve(RESULT), folder.resolve(INVENTORY));
            result = opener.open(folder.resolve(RESULT));
            job.note(name + ": reused");
            return true;
        } catch (BadInputException e) {
            job.warn("making the step '" + name + "' again: " + e.getMessage());
            return false;
        }
    }

    private static void link(Path file, Path copy) throws IOException {
        try {
            Files.createLink(copy, file);
        } catch (UnsupportedOperationException | FileSystemException e) {
            Files.copy(file, copy);
        }
    }
}
