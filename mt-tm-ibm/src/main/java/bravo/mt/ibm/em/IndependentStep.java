package bravo.mt.ibm.em;

import bravo.mt.api.text.Corpus;
import bravo.mt.ibm.model.IndependentModel;
import bravo.mt.ibm.model3.SentencePair;
import bravo.mt.ibm.table.TranslationTable;
import bravo.mt.ibm.table.WordPairs;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Function;

/**
 * A round of a model whose source words choose their producers independently, so that it sums over all alignments.
 */
final class IndependentStep extends Step<IndependentStep> {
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
    Map<Table, Integer> cells() {
        return Map.of(
                Table.TRANSLATION, model.translations().pairs().cells(),
                Table.POSITION, model.positions().cells());
    }

    @Override
    void count(int number, int[] source, int[] target, ShardCounts counts) {
        SentencePair pair = new SentencePair(model.translations(), source, target);
        double[] posteriors = pair.translationProbabilities();
        counts.addLogLikelihood(model.toPosteriors(posteriors, source.length, target.length));
        counts.addTranslations(pair, posteriors);
        model.positions().count(posteriors, source.length, target.length, counts.of(Table.POSITION)::add);
    }

    @Override
    IndependentStep normalize(Counts counts) {
        WordPairs pairs = model.translations().pairs();
        TranslationTable translations = prior > 0
                ? TranslationTable.variational(pairs, counts.of(Table.TRANSLATION), prior)
                : TranslationTable.normalize(pairs, counts.of(Table.TRANSLATION));
        return new IndependentStep(
                model.with(translations, model.positions().normalize(counts.of(Table.POSITION))), prior);
    }

    @Override
    Packed pack(Path folder) throws IOException {
        model.saveUnpruned(folder);
        return new Stored(folder, prior);
    }

    record Stored(Path folder, double prior) implements Packed {
        @Override
        public Function<Corpus, Step<?>> open() throws IOException {
            IndependentStep step = new IndependentStep(IndependentModel.load(folder), prior);
            return corpus -> step;
        }
    }
}
