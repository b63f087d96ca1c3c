package bravo.mt.morphology;

import bravo.mt.api.Job;
import bravo.mt.api.Plugin;
import bravo.mt.api.Setting;
import bravo.mt.api.align.AlignmentModel;
import bravo.mt.api.forms.Morphology;
import bravo.mt.api.forms.MorphologyTrainer;
import bravo.mt.api.shard.ShardTrainer;
import bravo.mt.api.shard.ShardedCorpus;
import bravo.mt.api.store.StoredOutput;
import bravo.mt.api.text.Corpus;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/**
 * Relates forms by {@linkplain SuffixRelativeFinder endings} and by {@linkplain IrregularRelativeFinder shared
 * translations}.
 */
@Plugin(name = "learned", description = "Relates word forms by endings and translations learned from the corpus")
public record LearnedMorphology(
        @Setting(value = "A word seen at most so often borrows from its relatives", min = 0)
        int rare,

        @Setting("Whether an unseen word is split into known ones")
        boolean compounds)
        implements MorphologyTrainer, ShardTrainer {
    public LearnedMorphology() {
        this(2, true);
    }

    @Override
    public void train(String language, Corpus corpus, AlignmentModel alignment, Path folder, Job job)
            throws IOException {
        FormTables.write(corpus, alignment, LearnedMorphology::writeEndings, folder, job);
    }

    @Override
    public void train(ShardedCorpus corpus, Path folder, Job job) throws IOException {
        ShardedForms.write(corpus, LearnedMorphology::writeEndings, folder);
    }

    @Override
    public Morphology load(String language, Path folder) throws IOException {
        FormTables tables = FormTables.read(folder);
        List<RelatedForm.Finder> finders = List.of(
                new SuffixRelativeFinder(tables.lexicon(), tables.relations()),
                new IrregularRelativeFinder(tables.lexicon()));
        return new BorrowingMorphology(tables, finders, rare, compounds);
    }

    private static void writeEndings(List<KnownForm> forms, SameStemPairs pairs, StoredOutput out) throws IOException {
        SuffixPairCounts.write(pairs, out);
    }
}
