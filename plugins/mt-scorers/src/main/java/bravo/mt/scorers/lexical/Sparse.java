package bravo.mt.scorers.lexical;

import bravo.mt.api.Job;
import bravo.mt.api.Plugin;
import bravo.mt.api.Setting;
import bravo.mt.api.align.AlignmentModel;
import bravo.mt.api.search.Scorer;
import bravo.mt.api.search.ScorerTrainer;
import bravo.mt.api.shard.ShardTrainer;
import bravo.mt.api.shard.ShardedCorpus;
import bravo.mt.api.store.StoredFormat;
import bravo.mt.api.text.Corpus;
import bravo.mt.api.text.Vocabulary;
import java.io.IOException;
import java.nio.file.Path;

/** Sparse features for inserted words, deleted words and phrase lengths. All have weight 0 until they are tuned. */
@Plugin(name = "sparse", description = "Counts of each common word inserted or deleted, and of phrase lengths")
public record Sparse(
        @Setting(value = "How many of each language's commonest words get a feature", min = 0, max = 1000)
        int words,

        @Setting(value = "Phrases longer than this count as this long", min = 1, max = 20)
        int maxLength)
        implements ScorerTrainer, ShardTrainer {
    private static final StoredFormat FORMAT = new StoredFormat("sparse", 1);
    private static final String FILE = "words.bin";

    public Sparse() {
        this(40, 4);
    }

    @Override
    public void train(Corpus corpus, AlignmentModel alignment, Path folder, Job job) throws IOException {
        write(folder, CommonWords.of(corpus.source(), words), CommonWords.of(corpus.target(), words));
    }

    @Override
    public void train(ShardedCorpus corpus, Path folder, Job job) throws IOException {
        write(folder, CommonWords.of(corpus.source(), words), CommonWords.of(corpus.target(), words));
    }

    private static void write(Path folder, Vocabulary source, Vocabulary target) throws IOException {
        FORMAT.write(folder.resolve(FILE), out -> {
            out.writeVocabulary(source);
            out.writeVocabulary(target);
        });
    }

    @Override
    public Scorer load(Path folder) throws IOException {
        return FORMAT.read(
                folder.resolve(FILE), in -> new SparseScorer(in.readVocabulary(), in.readVocabulary(), maxLength));
    }
}
