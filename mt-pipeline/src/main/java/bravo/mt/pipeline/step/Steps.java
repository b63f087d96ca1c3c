package bravo.mt.pipeline.step;

import bravo.mt.api.BadInputException;
import bravo.mt.api.Job;
import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;

/** Where one run at a time keeps its finished steps, each under a hash of all that it depends on. */
public final class Steps implements Closeable {
    private final Path folder;
    private final Job job;
    private final FileChannel lock;
    private final Fingerprints fingerprints = new Fingerprints();

    public Steps(Path folder, Job job) throws IOException {
        this.folder = Files.createDirectories(folder);
        this.job = job;
        lock = FileChannel.open(folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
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
                job);
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }
}
