package bravo.mt.ibm.em;

import bravo.mt.api.align.Distortion;
import bravo.mt.api.text.Corpus;
import bravo.mt.api.text.Vocabulary;
import bravo.mt.ibm.model.FertilityModel;
import bravo.mt.ibm.model3.Model3Parameters;
import bravo.mt.ibm.table.ClassDistortions;
import bravo.mt.ibm.table.DistortionTable;
import bravo.mt.ibm.table.FertilityTable;
import bravo.mt.ibm.table.PlacementTable;
import bravo.mt.ibm.table.TranslationTable;
import bravo.mt.ibm.table.WordPairIndex;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The M step of Model 3 or, given word classes, of Model 4: normalizes expected counts into a model. */
public final class FertilityEstimator {
    /** How near p1 may come to 0 or 1. Nearer, its power for the longest sentence would underflow. */
    private static final double MARGIN = 1e-3;

    private final Vocabulary sourceVocabulary;
    private final Vocabulary targetVocabulary;
    private final Distortion distortion;
    private final DistortionTable distortions;
    private final @Nullable ClassDistortions classes;
    private final FertilityTable fertilities;
    private final @Nullable Double fixedP1;

    /** With {@code classes}, the distortion must be a chained one that depends on the jump alone. */
    public FertilityEstimator(
            Corpus corpus,
            Distortion distortion,
            @Nullable ClassDistortions classes,
            int maxLength,
            int maxFertility,
            @Nullable Double fixedP1) {
        this.distortion = distortion;
        this.classes = classes;
        this.fixedP1 = fixedP1;
        sourceVocabulary = corpus.source().vocabulary();
        targetVocabulary = corpus.target().vocabulary();
        distortions = DistortionTable.initial(distortion, maxLength);
        fertilities = new FertilityTable(maxFertility, new double[targetVocabulary.size() * (maxFertility + 1)]);
    }

    /** The settings that decide in which cells Model 3 counts. */
    record Shape(Distortion distortion, int maxLength, int maxFertility) {
        FertilityEstimator over(Corpus corpus) {
            return new FertilityEstimator(corpus, distortion, null, maxLength, maxFertility, null);
        }
    }

    Shape shape() {
        return new Shape(distortion, distortions.limit(), fertilities.maxFertility());
    }

    /** A table that is used only for the indexes of its cells, by which fertilities are counted. */
    FertilityTable fertilities() {
        return fertilities;
    }

    /** A table that is used only for the indexes of its cells, by which distortions are counted. */
    PlacementTable placements() {
        return classes == null ? distortions : classes;
    }

    Map<CountTable, Integer> cells(WordPairIndex pairs) {
        return Map.ofEntries(
                Map.entry(CountTable.TRANSLATION, pairs.cells()),
                Map.entry(CountTable.FERTILITY, fertilities.cells()),
                Map.entry(CountTable.DISTORTION, placements().cells()),
                Map.entry(CountTable.NULL_WORD, 2));
    }

    FertilityModel normalize(WordPairIndex pairs, ExpectedCounts counts) {
        double[] outcomes = counts.of(CountTable.NULL_WORD);
        double trials = outcomes[0] + outcomes[1];
        double[] placed = counts.of(CountTable.DISTORTION);
        DistortionTable table = DistortionTable.normalize(
                distortion, distortions.limit(), classes == null ? placed : classes.pooled(placed, distortions));
        Model3Parameters parameters = parameters(
                TranslationTable.normalize(pairs, counts.of(CountTable.TRANSLATION))
                        .pruned(),
                FertilityTable.normalize(fertilities.maxFertility(), counts.of(CountTable.FERTILITY)),
                trials == 0 ? MARGIN : Math.max(MARGIN, Math.min(1 - MARGIN, outcomes[1] / trials)),
                table);
        return new FertilityModel(parameters, classes == null ? table : classes.normalize(placed, table), null);
    }

    /** The model with the translations, p1 and, if their range is the same, the fertilities of an earlier one. */
    FertilityModel inherit(FertilityModel model, Model3Parameters earlier) {
        Model3Parameters own = model.parameters();
        boolean sameRange = earlier.fertilities().maxFertility() == fertilities.maxFertility();
        FertilityTable inherited = sameRange ? earlier.fertilities() : own.fertilities();
        return new FertilityModel(
                parameters(earlier.translations(), inherited, earlier.p1(), own.distortions()),
                model.placements(),
                null);
    }

    private Model3Parameters parameters(
            TranslationTable translations, FertilityTable produced, double p1, DistortionTable places) {
        return new Model3Parameters(
                sourceVocabulary, targetVocabulary, translations, produced, fixedP1 == null ? p1 : fixedP1, places);
    }
}
