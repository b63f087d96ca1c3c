package bravo.mt.ibm.model;

import bravo.mt.api.align.AlignmentModel;
import bravo.mt.api.text.Vocabulary;
import bravo.mt.ibm.model3.HillClimber;
import bravo.mt.ibm.model3.IndexedSentencePair;
import bravo.mt.ibm.model3.LinkWeights;
import bravo.mt.ibm.model3.Model3Parameters;
import bravo.mt.ibm.table.ClassDistortions;
import bravo.mt.ibm.table.FertilityTable;
import bravo.mt.ibm.table.PlacementTable;
import bravo.mt.ibm.table.TranslationTable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A trained Model 3 or 4. Its link probabilities are those among the best alignment found and its neighbours.
 *
 * @param parameters Model 3's, which the word engine takes; in Model 4 their distortions ignore the classes
 * @param placements the distortions of the parameters, or Model 4's {@link ClassDistortions}
 * @param guide the model from whose best alignment hill climbing starts; if none, it starts near the diagonal
 */
public record FertilityModel(
        Model3Parameters parameters,
        PlacementTable placements,
        @Nullable AlignmentModel guide) implements IbmModel {
    /** The folder, within the model's own, in which the guide is saved. */
    public static final String GUIDE = "guide";

    private static final String PARAMETERS = "model3.bin";
    private static final String CLASSES = "model4.bin";

    /** A Model 3 without a guide. */
    public FertilityModel(Model3Parameters parameters) {
        this(parameters, parameters.distortions(), null);
    }

    /** Opens a saved Model 3, but for its guide. */
    public static FertilityModel loadModel3(Path folder) throws IOException {
        return new FertilityModel(Model3Parameters.read(folder.resolve(PARAMETERS)));
    }

    /** Opens a saved Model 4, but for its guide. */
    public static FertilityModel loadModel4(Path folder) throws IOException {
        return new FertilityModel(loadModel3(folder).parameters, ClassDistortions.read(folder.resolve(CLASSES)), null);
    }

    public FertilityModel guidedBy(AlignmentModel model) {
        return new FertilityModel(parameters, placements, model);
    }

    /** Climbs to a locally best alignment, from a starting one or, if that is empty, from a guess. */
    public HillClimber climb(IndexedSentencePair pair, int[] start) {
        HillClimber climber = new HillClimber(parameters, placements, pair, start);
        climber.climb();
        return climber;
    }

    @Override
    public Vocabulary sourceVocabulary() {
        return parameters.sourceVocabulary();
    }

    @Override
    public Vocabulary targetVocabulary() {
        return parameters.targetVocabulary();
    }

    @Override
    public TranslationTable translations() {
        return parameters.translations();
    }

    @Override
    public int maxLength() {
        return parameters.maxLength();
    }

    @Override
    public boolean admits(int sourceLength, int targetLength) {
        return parameters.admits(sourceLength, targetLength);
    }

    @Override
    public int[] producers(List<String> source, List<String> target) {
        return climb(pair(source, target), start(source, target)).producers();
    }

    @Override
    public double[] posteriors(List<String> source, List<String> target) {
        IndexedSentencePair pair = pair(source, target);
        HillClimber climber = climb(pair, start(source, target));
        LinkWeights weights = new LinkWeights(pair, climber.producers());
        climber.forEachNeighbour(weights);
        return weights.posteriors();
    }

    @Override
    public Map<Integer, Double> fertilities(int target) {
        FertilityTable table = parameters.fertilities();
        Map<Integer, Double> fertilities = new LinkedHashMap<>();
        IntStream.rangeClosed(0, table.maxFertility())
                .boxed()
                .sorted(Comparator.comparingDouble(fertility -> -table.probability(fertility, target)))
                .forEachOrdered(fertility -> fertilities.put(fertility, table.probability(fertility, target)));
        return fertilities;
    }

    @Override
    public void save(Path folder) throws IOException {
        parameters.write(folder.resolve(PARAMETERS));
        if (placements instanceof ClassDistortions classes) {
            classes.write(folder.resolve(CLASSES));
        }
        if (guide != null) {
            guide.save(Files.createDirectories(folder.resolve(GUIDE)));
        }
    }

    private int[] start(List<String> source, List<String> target) {
        return guide == null ? new int[0] : LinkConversions.producers(guide, source, target);
    }
}
