package bravo.mt.lm;

import bravo.mt.api.BadInputException;
import bravo.mt.api.InputFile;
import bravo.mt.api.Job;
import bravo.mt.api.Plugin;
import bravo.mt.api.Setting;
import bravo.mt.api.lm.LanguageModel;
import bravo.mt.api.lm.LanguageModelTrainer;
import bravo.mt.api.lm.Smoothing;
import bravo.mt.api.shard.ShardTrainer;
import bravo.mt.api.shard.ShardedCorpus;
import bravo.mt.api.text.Text;
import bravo.mt.api.text.Vocabulary;
import bravo.mt.lm.estimate.NgramEstimator;
import bravo.mt.lm.estimate.ScratchSpace;
import bravo.mt.lm.estimate.ShardedNgramEstimator;
import bravo.mt.lm.shard.DerivedCorpus;
import bravo.mt.lm.smoothing.KneserNey;
import bravo.mt.lm.store.NgramModel;
import bravo.mt.lm.store.NgramSink;
import bravo.mt.lm.store.NgramWriter;
import bravo.mt.lm.store.StorageOptions;
import bravo.mt.support.MemorySize;
import bravo.mt.support.WhitespaceWords;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Counts n-grams, smooths them, and stores the model in back-off form. {@link NgramEstimator} gives the method. */
@Plugin(name = "ngram", description = "The probability of a word given the few words before it")
public record NgramTrainer(
        @Setting(value = "Words in an n-gram: 2 for bigrams, 3 for trigrams", min = 1, max = 100)
        int order,

        @Setting("How probability is set aside for n-grams that were never seen")
        Smoothing smoothing,

        @Setting("Drops n-grams seen at most so often, by length: [0, 0, 1] drops singletons from trigrams up")
        List<Integer> prune,

        @Setting("A file of the words to know; any other is the unknown word") @Nullable
        InputFile vocabulary,

        @Setting(
                value = "Bits for a stored probability or back-off, from 2 to 16; 0 keeps them exact",
                min = 0,
                max = 16)
        int quantize,

        @Setting("Memory for sorting and storing, beside the text's own, as in 500M; it never changes the model")
        String memory,

        @Setting("A folder for the counts while they are worked on, in place of the model's") @Nullable
        String scratch)
        implements LanguageModelTrainer, ShardTrainer {
    private static final String FILE = "ngrams.bin";

    public NgramTrainer {
        prune = List.copyOf(prune);
        if (prune.size() > order) {
            throw new BadInputException("prune has " + prune.size() + " counts, but the order is " + order
                    + "; give at most one count for each length");
        }
        for (int i = 0; i < prune.size(); i++) {
            if (prune.get(i) < (i == 0 ? 0 : prune.get(i - 1))) {
                throw new BadInputException(
                        "prune is " + prune + "; give counts from 0 up that never fall, as in [0, 0, 1]");
            }
        }
        storage(quantize, memory);
    }

    public NgramTrainer() {
        this(3, new KneserNey());
    }

    /** An exact, unpruned model of all the text's words. */
    public NgramTrainer(int order, Smoothing smoothing) {
        this(order, smoothing, List.of(), null, StorageOptions.EXACT, "1G", null);
    }

    @Override
    public void train(Text text, Text heldOut, Path folder, Job job) throws IOException {
        Vocabulary known = knownWords(
                text.vocabulary(),
                () -> Arrays.stream(text.frequencies()).asLongStream().toArray());
        boolean same = known.equals(text.vocabulary());
        store(
                known,
                folder,
                (estimator, space, sink) -> estimator.estimate(
                        same ? text : text.in(known), same ? heldOut : heldOut.in(known), space, sink, job));
    }

    @Override
    public void train(ShardedCorpus corpus, Path folder, Job job) throws IOException {
        Vocabulary known = knownWords(corpus.target().vocabulary(), corpus.target()::frequencies);
        try (DerivedCorpus text = DerivedCorpus.in(known, corpus, folder)) {
            store(
                    known,
                    folder,
                    (estimator, space, sink) ->
                            new ShardedNgramEstimator(estimator, text.corpus(), space, scratch).estimate(sink, job));
        }
    }

    @Override
    public LanguageModel load(Path folder) throws IOException {
        return NgramModel.open(folder.resolve(FILE));
    }

    private interface Estimation {
        void run(NgramEstimator estimator, ScratchSpace space, NgramSink sink) throws IOException;
    }

    private void store(Vocabulary known, Path folder, Estimation estimation) throws IOException {
        StorageOptions storage = storage(quantize, memory);
        try (NgramWriter writer = new NgramWriter(folder.resolve(FILE), known, order, storage)) {
            try (ScratchSpace space = new ScratchSpace(scratch == null ? folder : Path.of(scratch), storage.memory())) {
                estimation.run(new NgramEstimator(order, smoothing, prune), space, writer);
            }
            writer.finish();
        }
    }

    /** Checks the storage settings. The writer gets half of the memory, and the estimator the other half. */
    private static StorageOptions storage(int quantize, String memory) {
        return new StorageOptions(quantize, MemorySize.bytes(memory) / 2);
    }

    /** A word whose unigram is pruned leaves the vocabulary, and so counts as the unknown word. */
    private Vocabulary knownWords(Vocabulary all, Supplier<long[]> counts) throws IOException {
        Vocabulary listed = vocabulary == null ? all : read(vocabulary);
        if (prune.isEmpty() || prune.get(0) == 0) {
            return listed;
        }
        long[] frequencies = counts.get();
        Vocabulary frequent = new Vocabulary();
        for (int id = Vocabulary.UNKNOWN + 1; id < frequencies.length; id++) {
            String word = all.word(id);
            if (frequencies[id] > prune.get(0) && listed.id(word) != Vocabulary.UNKNOWN) {
                frequent.add(word);
            }
        }
        return frequent;
    }

    private static Vocabulary read(InputFile file) throws IOException {
        Vocabulary words = new Vocabulary();
        try (Stream<String> lines = file.lines()) {
            lines.forEachOrdered(line -> WhitespaceWords.of(line).forEach(words::add));
        }
        if (words.size() == 1) {
            throw new BadInputException(file.path() + ": the vocabulary has no words; list them, one on a line");
        }
        return words;
    }
}
