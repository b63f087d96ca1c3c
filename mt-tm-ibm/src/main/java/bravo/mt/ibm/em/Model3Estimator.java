package bravo.mt.ibm.em;

import bravo.mt.api.align.Distortion;
import bravo.mt.api.text.Corpus;
import bravo.mt.api.text.Vocabulary;
import bravo.mt.ibm.model3.Model3Parameters;
import bravo.mt.ibm.table.DistortionTable;
import bravo.mt.ibm.table.FertilityTable;
import bravo.mt.ibm.table.TranslationTable;
import bravo.mt.ibm.table.WordPairs;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns counts into Model 3's parameters. */
public final class Model3Estimator {
    /** How near p1 may come to 0 or 1. Nearer, its power for the longest sentence would underflow. */
    private static final double MARGIN = 1e-3;

    private final Vocabulary sourceVocabulary;
    private final Vocabulary targetVocabulary;
    private final Distortion distortion;
    private final DistortionTable initialDistortions;
    private final FertilityTable initialFertilities;
    private final @Nullable Double fixedP1;

    public Model3Estimator(
            Corpus corpus, Distortion distortion, int maxLength, int maxFertility, @Nullable Double fixedP1) {
        this.fixedP1 = fixedP1;
        sourceVocabulary = corpus.source().vocabulary();
        targetVocabulary = corpus.target().vocabulary();
        this.distortion = distortion;
        initialDistortions = DistortionTable.initial(distortion, maxLength);
        initialFertilities =
                FertilityTable.normalize(maxFertility, new double[targetVocabulary.size() * (maxFertility + 1)]);
    }

    /** The model that has seen no fertility and no placement. Its tables say where those are counted. */
    Model3Parameters initial(TranslationTable translations) {
        return new Model3Parameters(
                sourceVocabulary, targetVocabulary, translations, initialFertilities, 0.5, initialDistortions);
    }

    Map<Table, Integer> cells(WordPairs pairs) {
        return Map.ofEntries(
                Map.entry(Table.TRANSLATION, pairs.cells()),
                Map.entry(Table.FERTILITY, initialFertilities.cells()),
                Map.entry(Table.DISTORTION, initialDistortions.cells()),
                Map.entry(Table.NULL_WORD, 2));
    }

    Model3Parameters normalize(WordPairs pairs, Counts counts) {
        double[] outcomes = counts.of(Table.NULL_WORD);
        return new Model3Parameters(
                sourceVocabulary,
                targetVocabulary,
                TranslationTable.normalize(pairs, counts.of(Table.TRANSLATION)).pruned(),
                FertilityTable.normalize(initialFertilities.maxFertility(), counts.of(Table.FERTILITY)),
                fixedP1 != null
                        ? fixedP1
                        : Math.max(MARGIN, Math.min(1 - MARGIN, outcomes[1] / (outcomes[0] + outcomes[1]))),
                DistortionTable.normalize(distortion, initialDistortions.limit(), counts.of(Table.DISTORTION)));
    }
}
