package bravo.mt.server.api;

import bravo.mt.api.BadInputException;
import bravo.mt.api.Job;
import bravo.mt.translator.document.DocumentFormats;
import bravo.mt.translator.model.Model;
import bravo.mt.translator.model.ModelFolder;
import bravo.mt.translator.model.ModelSettings;
import io.javalin.http.ServiceUnavailableResponse;
import java.io.IOException;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * The model in a folder, loaded again whenever its files are replaced, with the added pairs of the one before. Reading
 * a mapped file that is being overwritten may throw anything, even an {@link InternalError}.
 */
@SuppressWarnings("checkstyle:IllegalCatch")
public final class ReloadingModel {
    /** How many polls pass before files that failed to load, and have not changed, are tried again. */
    private static final int POLLS_TO_RETRY = 20;

    private final ModelFolder folder;
    private final SettingsReader settings;
    private final DocumentFormats formats;
    private final Job job;
    private final AtomicInteger replacements = new AtomicInteger();

    private volatile Loaded loaded;
    private volatile boolean replaced;
    private volatile boolean failed;

    // Only the polling thread uses these.
    private @Nullable ModelFiles lastSeen;
    private int quietPolls;
    private String lastFailure = "";

    /** Reads a model's settings, with the user's changes to them. */
    public interface SettingsReader {
        ModelSettings read(ModelFolder folder) throws IOException;
    }

    private record Loaded(ServedModel served, ModelFiles files, AddedPairs added) {}

    public ReloadingModel(ModelFolder folder, SettingsReader settings, DocumentFormats formats, Job job)
            throws IOException {
        this.folder = folder;
        this.settings = settings;
        this.formats = formats;
        this.job = job;
        loaded = track(open(settings.read(folder)), ModelFiles.of(folder));
    }

    /** The model as it was last loaded. Its files may have been replaced since. */
    ServedModel last() {
        return loaded.served;
    }

    /** The model, or a 503 if a check has found its files replaced and they are not loaded yet. */
    ServedModel current() {
        if (replaced) {
            throw new ServiceUnavailableResponse("the model for " + last().name() + " was replaced, and "
                    + (failed ? "cannot be loaded; the server's log says why" : "is being loaded; try again soon"));
        }
        return last();
    }

    /** How often the files were found replaced, as of the last check. */
    int replacements() {
        return replacements.get();
    }

    /** Notes the pairs that were added and removed, or else that the files were replaced. */
    void check() {
        if (replaced) {
            return;
        }
        Loaded before = loaded;
        try {
            if (!before.files.areReplaced() && before.served.model().memoryVersion() == before.added.version()) {
                return;
            }
        } catch (RuntimeException | InternalError e) {
            // The update meets the same failure.
        }
        update();
    }

    /** A quicker check, which leaves the memory's changes to the next full one. */
    void checkFiles() {
        if (!replaced && loaded.files.areReplaced()) {
            update();
        }
    }

    /** Loads replaced files once they are the same at two polls in a row, so that a copy can finish first. */
    void poll() {
        try {
            check();
            if (!replaced) {
                return;
            }
            ModelFiles now = ModelFiles.of(folder);
            quietPolls = now.equals(lastSeen) ? quietPolls + 1 : 0;
            lastSeen = now;
            if (quietPolls % POLLS_TO_RETRY == 1) {
                reload(now);
            }
        } catch (IOException | RuntimeException | InternalError | OutOfMemoryError e) {
            failed = true;
            String why = e instanceof BadInputException ? Objects.toString(e.getMessage()) : e.toString();
            if (!why.equals(lastFailure)) {
                job.warn(folder.path() + " was replaced, and cannot be loaded: " + why);
            }
            lastFailure = why;
        }
    }

    private synchronized void update() {
        if (replaced) {
            return;
        }
        Loaded before = loaded;
        try {
            if (!before.files.areReplaced()) {
                Optional<AddedPairs> added =
                        before.added.updated(before.served.model().memory().store());
                ModelFiles files = filesAfterMemoryChange(before.files);
                if (added.isPresent() && !files.areReplaced()) {
                    loaded = new Loaded(before.served, files, added.get());
                    return;
                }
            }
        } catch (IOException | RuntimeException | InternalError e) {
            // Loading the files again either mends this or reports it.
        }
        replacements.incrementAndGet();
        replaced = true;
    }

    /** A merge may delete a file while the folder is listed; the next change lists it again. */
    private static ModelFiles filesAfterMemoryChange(ModelFiles files) {
        try {
            return files.afterMemoryChange();
        } catch (IOException e) {
            return files;
        }
    }

    private void reload(ModelFiles files) throws IOException {
        Loaded old = loaded;
        ModelSettings stored = settings.read(folder);
        if (!stored.languages().pair().equals(old.served.languages())) {
            throw new BadInputException("it no longer translates " + old.served.name() + "; restart the server");
        }
        LeftoverLog.moveAside(old.files, files)
                .ifPresent(aside -> job.note("the old model's memory log is now in " + aside));
        ServedModel served = open(stored);
        if (files.areReplaced()) {
            return;
        }
        int carried = old.added.addTo(served.model().memory());
        Loaded fresh = track(served, files);
        if (fresh.files.areReplaced()) {
            return;
        }
        synchronized (this) {
            loaded = fresh;
            failed = false;
            replaced = false;
        }
        lastSeen = null;
        lastFailure = "";
        job.note("loaded " + folder.path() + " again; added pairs copied from the old model: " + carried);
    }

    private ServedModel open(ModelSettings stored) throws IOException {
        Model model = new Model(folder, stored);
        model.memory().store().warnings().forEach(job::warn);
        return new ServedModel(model, stored.languages().pair(), folder.path(), formats);
    }

    private Loaded track(ServedModel served, ModelFiles files) throws IOException {
        AddedPairs added = AddedPairs.of(served.model().memory().store());
        return new Loaded(served, files.afterMemoryChange(), added);
    }
}
