package bravo.mt.ibm.em;

import bravo.mt.ibm.model3.Alignment;
import bravo.mt.ibm.model3.Model3Parameters;
import bravo.mt.ibm.model3.Placements;
import bravo.mt.ibm.model3.SentencePair;
import java.util.Map;

/**
 * Estimates the first Model 3 from what Model 2 expects. Translations and fertilities are counted over all alignments,
 * and placements in the best one, since a chained placement depends on the whole alignment.
 */
public final class Transfer extends Step<Model3Parameters> {
    private final Model2 model;
    private final Model3Estimator estimator;
    private final Model3Parameters layout;

    public Transfer(Model2 model, Model3Estimator estimator) {
        this.model = model;
        this.estimator = estimator;
        layout = estimator.initial(model.translations());
    }

    @Override
    Map<Table, Integer> cells() {
        return estimator.cells(model.translations().pairs());
    }

    @Override
    void count(int[] source, int[] target, ShardCounts counts) {
        SentencePair pair = new SentencePair(model.translations(), source, target);
        double[] posteriors = model.posteriors(pair, counts);
        counts.addTranslations(pair, posteriors);
        for (int producer = 1; producer <= target.length; producer++) {
            countFertilities(pair, posteriors, producer, counts.of(Table.FERTILITY));
        }
        double nullWords = 0;
        int[] best = new int[source.length];
        for (int position = 0; position < source.length; position++) {
            nullWords += posteriors[pair.link(position, Alignment.NULL)];
            for (int producer = 1; producer <= target.length; producer++) {
                if (posteriors[pair.link(position, producer)] > posteriors[pair.link(position, best[position])]) {
                    best[position] = producer;
                }
            }
        }
        counts.addNullWords(Math.min(nullWords, source.length / 2.0), source.length);
        ShardCounts.Additions placements = counts.of(Table.DISTORTION);
        new Placements(layout.distortions(), source.length, target.length)
                .forEach(best, cell -> placements.add(cell, 1));
    }

    @Override
    Model3Parameters normalize(Counts counts) {
        return estimator.normalize(model.translations().pairs(), counts);
    }

    /** Source words choose a producer independently, so its fertility's distribution is built up a word at a time. */
    private void countFertilities(SentencePair pair, double[] posteriors, int producer, ShardCounts.Additions counts) {
        int most = Math.min(pair.source().length, layout.fertilities().maxFertility());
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
            counts.add(layout.fertilities().cell(fertility, pair.word(producer)), chances[fertility]);
        }
    }
}
