package bravo.mt.config.step;

import bravo.mt.api.BadInputException;
import bravo.mt.api.Job;
import bravo.mt.api.Parallel;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Where one run at a time keeps its finished steps, each under a hash of all that it depends on. */
public final class StepCache implements Closeable {
    private static final String LOCK = "lock";
    /** Two steps run at once, so that no core idles while one is single-threaded; more would only take memory. */
    private static final int SIDE_BY_SIDE = 2;

    private final Path folder;
    private final Step.Archive archive;
    private final Job job;
    private final FileChannel lock;
    private final Fingerprints fingerprints = new Fingerprints();

    public StepCache(Path folder, Step.Archive archive, Job job) throws IOException {
        this.archive = archive;
        this.folder = Files.createDirectories(folder);
        this.job = job;
        lock = FileChannel.open(folder.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        if (lock.tryLock() == null) {
            lock.close();
            throw new BadInputException(
                    "another run is at work in " + folder + "; wait for it, or choose another --out");
        }
    }

    /**
     * Describes a step, which runs when its result is first asked for.
     *
     * @param inputs what the result depends on: plugins, settings, files and other steps
     */
    public <T> Step<T> define(String name, List<?> inputs, Step.Maker maker, Step.Opener<T> opener) {
        return new Step<>(
                name,
                folder.resolve(name.replaceAll("[^\\w-]", "-") + "-" + fingerprints.of(inputs)),
                maker,
                opener,
                archive,
                job);
    }

    /** The hash that a step with these inputs is kept under. */
    public String fingerprint(List<?> inputs) {
        return fingerprints.of(inputs);
    }

    /** Runs independent steps, some at the same time. */
    public void completeAll(List<Step<?>> steps) throws IOException {
        try {
            Parallel.forEach(steps.size(), Math.min(SIDE_BY_SIDE, job.threads()), step -> {
                try {
                    steps.get(step).complete();
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            });
        } catch (UncheckedIOException e) {
            throw Objects.requireNonNull(e.getCause());
        }
    }

    /** Whether a run has kept its steps in a folder. */
    public static boolean standIn(Path folder) {
        return Files.isRegularFile(folder.resolve(LOCK));
    }

    /** Whether no step is finished. */
    public boolean isEmpty() throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.allMatch(entry -> entry.endsWith(LOCK));
        }
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }
}
