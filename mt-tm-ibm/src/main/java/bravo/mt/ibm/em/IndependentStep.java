package bravo.mt.ibm.em;

import bravo.mt.api.text.Corpus;
import bravo.mt.ibm.model.IndependentModel;
import bravo.mt.ibm.model3.IndexedSentencePair;
import bravo.mt.ibm.table.TranslationTable;
import bravo.mt.ibm.table.WordPairIndex;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Function;

/**
 * An EM round of Model 1, Model 2 or the diagonal model. Their source words are aligned independently, so the sum over
 * all alignments is exact.
 */
final class IndependentStep extends EmStep<IndependentStep> {
    private final IndependentModel model;
    /** The concentration of a Dirichlet prior on translations; 0 gives relative frequencies. */
    private final double prior;

    IndependentStep(IndependentModel model, double prior) {
        this.model = model;
        this.prior = prior;
    }

    /** The model that the round starts from. */
    IndependentModel model() {
        return model;
    }

    @Override
    Map<CountTable, Integer> cells() {
        return Map.of(
                CountTable.TRANSLATION, model.translations().pairs().cells(),
                CountTable.POSITION, model.positions().cells());
    }

    @Override
    void count(int number, int[] source, int[] target, ShardCounts counts) {
        IndexedSentencePair pair = new IndexedSentencePair(model.translations(), source, target);
        double[] posteriors = pair.translationProbabilities();
        counts.addLogLikelihood(model.toPosteriors(posteriors, source.length, target.length));
        counts.addTranslations(pair, posteriors);
        model.positions().count(posteriors, source.length, target.length, counts.of(CountTable.POSITION)::add);
    }

    @Override
    IndependentStep normalize(ExpectedCounts counts) {
        WordPairIndex pairs = model.translations().pairs();
        TranslationTable translations = prior > 0
                ? TranslationTable.variational(pairs, counts.of(CountTable.TRANSLATION), prior)
                : TranslationTable.normalize(pairs, counts.of(CountTable.TRANSLATION));
        return new IndependentStep(
                model.with(translations, model.positions().normalize(counts.of(CountTable.POSITION))), prior);
    }

    @Override
    Packed pack(Path folder) throws IOException {
        model.saveUnpruned(folder);
        return new Stored(folder, prior);
    }

    /** The step in the form that is sent to other machines: the folder of its model, and its settings. */
    record Stored(Path folder, double prior) implements Packed {
        @Override
        public Function<Corpus, EmStep<?>> open() throws IOException {
            IndependentStep step = new IndependentStep(IndependentModel.load(folder), prior);
            return corpus -> step;
        }
    }
}
