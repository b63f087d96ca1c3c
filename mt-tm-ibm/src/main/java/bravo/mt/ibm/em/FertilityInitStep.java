package bravo.mt.ibm.em;

import bravo.mt.api.text.Corpus;
import bravo.mt.ibm.model.FertilityModel;
import bravo.mt.ibm.model.IndependentModel;
import bravo.mt.ibm.model.LinkConversions;
import bravo.mt.ibm.model3.IndexedSentencePair;
import bravo.mt.ibm.model3.PlacementScorer;
import bravo.mt.ibm.model3.ScoredAlignment;
import bravo.mt.ibm.table.TranslationTable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Function;

/**
 * Estimates the first Model 3 or 4 from another model's link probabilities. Translations and fertilities are counted
 * over all alignments, and distortions in the best one, since a relative distortion depends on all the links.
 */
final class FertilityInitStep extends EmStep<FertilityModel> {
    private final PreviousModel previous;

    /** Used only for its word pairs, which say in which cell each translation is counted. */
    private final TranslationTable layout;

    private final FertilityEstimator estimator;

    FertilityInitStep(PreviousModel previous, TranslationTable layout, FertilityEstimator estimator) {
        this.previous = previous;
        this.layout = layout;
        this.estimator = estimator;
    }

    @Override
    Map<CountTable, Integer> cells() {
        return estimator.cells(layout.pairs());
    }

    @Override
    void count(int number, int[] source, int[] target, ShardCounts counts) {
        previous.posteriors(number)
                .ifPresent(
                        posteriors -> countLinks(new IndexedSentencePair(layout, source, target), posteriors, counts));
    }

    @Override
    FertilityModel normalize(ExpectedCounts counts) {
        return estimator.normalize(layout.pairs(), counts);
    }

    private void countLinks(IndexedSentencePair pair, double[] posteriors, ShardCounts counts) {
        int[] source = pair.source();
        int[] target = pair.target();
        counts.addTranslations(pair, posteriors);
        for (int producer = 1; producer <= target.length; producer++) {
            countFertilities(pair, posteriors, producer, counts.of(CountTable.FERTILITY));
        }
        double nullWords = 0;
        for (int position = 0; position < source.length; position++) {
            nullWords += posteriors[pair.link(position, ScoredAlignment.NULL)];
        }
        counts.addNullWords(Math.min(nullWords, source.length / 2.0), source.length);
        ShardCounts.Additions placements = counts.of(CountTable.DISTORTION);
        new PlacementScorer(estimator.placements(), source, target)
                .forEach(LinkConversions.best(posteriors, source.length), cell -> placements.add(cell, 1));
    }

    /** Source words choose a producer independently, so its fertility's distribution is built up a word at a time. */
    private void countFertilities(
            IndexedSentencePair pair, double[] posteriors, int producer, ShardCounts.Additions counts) {
        int most = Math.min(pair.source().length, estimator.fertilities().maxFertility());
        double[] chances = new double[most + 1];
        chances[0] = 1;
        for (int position = 0; position < pair.source().length; position++) {
            double chosen = posteriors[pair.link(position, producer)];
            for (int fertility = Math.min(most, position + 1); fertility > 0; fertility--) {
                chances[fertility] = chances[fertility] * (1 - chosen) + chances[fertility - 1] * chosen;
            }
            chances[0] *= 1 - chosen;
        }
        for (int fertility = 0; fertility <= most; fertility++) {
            counts.add(estimator.fertilities().cell(fertility, pair.word(producer)), chances[fertility]);
        }
    }

    @Override
    Packed pack(Path folder) throws IOException {
        if (!(previous.tables().orElse(null) instanceof IndependentModel model)) {
            return super.pack(folder);
        }
        model.saveUnpruned(folder);
        return new Stored(folder, estimator.shape());
    }

    /** The step in the form that is sent to other machines: the folder of its model, and its settings. */
    record Stored(Path folder, FertilityEstimator.Shape shape) implements Packed {
        @Override
        public Function<Corpus, EmStep<?>> open() throws IOException {
            IndependentModel model = IndependentModel.load(folder);
            return corpus ->
                    new FertilityInitStep(new PreviousModel(model, corpus), model.translations(), shape.over(corpus));
        }
    }
}
