package bravo.mt.translator.memory;

import bravo.mt.api.Job;
import bravo.mt.api.corpus.Pairs;
import bravo.mt.api.corpus.TextPair;
import bravo.mt.api.memory.Memory;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Carries the pairs that were added to a model, and the removals, over to the newly trained model that replaces it. */
public final class MemoryCarryOver {
    /** The entries of a model's folder, other than the memory's own folder, that changes to the memory may write. */
    public static final Set<String> FILES = Set.of(RemovedPairs.FOLDER, ReplacementGuard.NOTICE);

    private MemoryCarryOver() {}

    /** Makes changes to the old model's memory fail until the result is closed. */
    public static Closeable begin(Path oldModel) throws IOException {
        return ReplacementGuard.markAsBeingReplaced(oldModel);
    }

    /**
     * Repeats the removals and additions. Added pairs are tokenized and aligned again, with the new model's plugins.
     */
    public static void carry(Path oldModel, Memory old, TranslationMemory replacement, Job job) throws IOException {
        old.refresh();
        old.warnings().forEach(job::warn);
        RemovedPairs removals = new RemovedPairs(oldModel);
        if (removals.areLost(old)) {
            job.warn(oldModel.resolve(RemovedPairs.FOLDER)
                    + " is missing or empty, so the training pairs that were removed"
                    + " are back if the corpus has them; remove them again");
        }
        int removed = removals.reapply(old, replacement.store(), replacement.removals());
        List<TextPair> added = IntStream.range(old.trained(), old.end())
                .mapToObj(old::example)
                .flatMap(Optional::stream)
                .map(example -> new TextPair(example.source(), example.target()))
                .toList();
        replacement.add(Pairs.of(added), job);
        if (removed + added.size() > 0) {
            job.note(String.format(
                    Locale.ROOT, "memory: kept from the old model: %,d added, %,d removed", added.size(), removed));
        }
    }
}
