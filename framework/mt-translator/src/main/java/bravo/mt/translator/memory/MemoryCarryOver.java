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

/** Carries what was added to a model, and removed from it, over to the one that takes its place. */
public final class MemoryCarryOver {
    /** What a memory may keep in a model's folder, beside its own. */
    public static final Set<String> FILES = Set.of(RemovedPairs.FOLDER, ReplacementGuard.NOTICE);

    private MemoryCarryOver() {}

    /** Turns writers away from the old model until the result is closed. */
    public static Closeable begin(Path oldModel) throws IOException {
        return ReplacementGuard.markAsBeingReplaced(oldModel);
    }

    /** The added pairs are cut and linked anew, since the tokenizers and the aligner may have changed. */
    public static void carry(Path oldModel, Memory old, TranslationMemory heir, Job job) throws IOException {
        old.refresh();
        old.warnings().forEach(job::warn);
        RemovedPairs removals = new RemovedPairs(oldModel);
        if (removals.areLost(old)) {
            job.warn(oldModel.resolve(RemovedPairs.FOLDER)
                    + " is missing or empty, so the training pairs that were removed"
                    + " are back if the corpus has them; remove them again");
        }
        int removed = removals.reapply(old, heir.store(), heir.removals());
        List<TextPair> added = IntStream.range(old.trained(), old.end())
                .mapToObj(old::example)
                .flatMap(Optional::stream)
                .map(example -> new TextPair(example.source(), example.target()))
                .toList();
        heir.add(Pairs.of(added), job);
        if (removed + added.size() > 0) {
            job.note(String.format(
                    Locale.ROOT, "memory: kept from the old model: %,d added, %,d removed", added.size(), removed));
        }
    }
}
