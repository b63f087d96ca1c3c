package bravo.mt.memory.store;

import bravo.mt.api.InputFile;
import bravo.mt.api.Job;
import bravo.mt.api.Plugin;
import bravo.mt.api.Setting;
import bravo.mt.api.corpus.LanguagePair;
import bravo.mt.api.corpus.Pairs;
import bravo.mt.api.memory.Memory;
import bravo.mt.api.memory.MemoryStore;
import bravo.mt.api.text.Corpus;
import bravo.mt.api.text.Vocabulary;
import bravo.mt.memory.classes.EquivalenceClasses;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A memory in mapped segments with suffix arrays, and a log of the changes since they were last merged. */
@Plugin(name = "indexed", description = "Mapped suffix arrays over all pairs, and a log that makes additions durable")
public record IndexedStore(
        @Setting("A table of equivalence classes, in place of those for English, French and Spanish") @Nullable
        InputFile classes,

        @Setting(value = "How many additions and removals are merged in at once", min = 1, max = 10_000)
        int mergeAfter,

        @Setting(value = "The source words in a full segment of the index", min = 1, max = 1 << 26)
        int segmentWords)
        implements MemoryStore {
    /** A smaller vocabulary may lack capitals by chance. */
    private static final int MIN_WORDS_TO_DETECT_LOWERCASE = 500;

    public IndexedStore() {
        this(null, 256, 4_000_000);
    }

    @Override
    public void create(LanguagePair languages, Pairs text, Corpus words, Path folder, Job job) throws IOException {
        EquivalenceClasses given = EquivalenceClasses.of(languages, classes);
        EquivalenceClasses used = isLowercased(words.target().vocabulary()) ? given.lowercased() : given;
        int segments = new TrainingSegments(folder, used, segmentWords, job).write(text, words);
        new StoredMemorySettings(
                        words.size(), segments, mergeAfter, segmentWords, used, StoredMemorySettings.History.UNCHANGED)
                .write(folder);
    }

    @Override
    public Memory open(Path folder) throws IOException {
        return new IndexedMemory(new MemoryFolder(folder, StoredMemorySettings.read(folder)));
    }

    private static boolean isLowercased(Vocabulary words) {
        return words.size() > MIN_WORDS_TO_DETECT_LOWERCASE
                && IntStream.range(1, words.size())
                        .mapToObj(words::word)
                        .allMatch(word -> word.equals(EquivalenceClasses.fold(word)));
    }
}
