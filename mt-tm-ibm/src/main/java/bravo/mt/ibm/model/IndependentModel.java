package bravo.mt.ibm.model;

import bravo.mt.api.store.StoredFormat;
import bravo.mt.api.text.Vocabulary;
import bravo.mt.ibm.model3.IndexedSentencePair;
import bravo.mt.ibm.position.AlignmentPrior;
import bravo.mt.ibm.position.DiagonalPrior;
import bravo.mt.ibm.position.Model2Prior;
import bravo.mt.ibm.position.UniformPrior;
import bravo.mt.ibm.table.Distributions;
import bravo.mt.ibm.table.TranslationTable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Models 1 and 2 and the diagonal model: each source word chooses a producer by itself, and is translated from it. */
public record IndependentModel(
        Vocabulary sourceVocabulary,
        Vocabulary targetVocabulary,
        TranslationTable translations,
        AlignmentPrior positions,
        int maxLength)
        implements IbmModel {
    private static final StoredFormat FORMAT = new StoredFormat("independent", 1);

    /** Opens what {@link #save} stored with a kind of positions. */
    public static IndependentModel load(
            Path folder, Class<? extends AlignmentPrior> kind, StoredFormat.Parser<AlignmentPrior> positions)
            throws IOException {
        return FORMAT.read(
                file(folder, kind),
                in -> new IndependentModel(
                        in.readVocabulary(),
                        in.readVocabulary(),
                        TranslationTable.read(in),
                        positions.read(in),
                        in.readInt()));
    }

    /** Opens what was stored with any kind of positions. */
    public static IndependentModel load(Path folder) throws IOException {
        if (Files.exists(file(folder, UniformPrior.class))) {
            return load(folder, UniformPrior.class, in -> new UniformPrior());
        }
        return Files.exists(file(folder, Model2Prior.class))
                ? load(folder, Model2Prior.class, Model2Prior::read)
                : load(folder, DiagonalPrior.class, DiagonalPrior::read);
    }

    /** The same model with other tables. */
    public IndependentModel with(TranslationTable nextTranslations, AlignmentPrior nextPositions) {
        return new IndependentModel(sourceVocabulary, targetVocabulary, nextTranslations, nextPositions, maxLength);
    }

    /**
     * Turns a pair's {@linkplain IndexedSentencePair#translationProbabilities translation probabilities} into
     * posteriors.
     *
     * @return the natural logarithm of Pr(source | target)
     */
    public double toPosteriors(double[] weights, int sourceLength, int targetLength) {
        positions.weigh(weights, sourceLength, targetLength);
        double logSum = 0;
        for (int start = 0; start < weights.length; start += targetLength + 1) {
            double sum = Distributions.sum(weights, start, start + targetLength + 1);
            for (int link = start; link <= start + targetLength; link++) {
                weights[link] /= sum;
            }
            logSum += StrictMath.log(sum);
        }
        return logSum;
    }

    @Override
    public boolean admits(int sourceLength, int targetLength) {
        return Math.min(sourceLength, targetLength) > 0 && Math.max(sourceLength, targetLength) <= maxLength;
    }

    @Override
    public int[] producers(List<String> source, List<String> target) {
        return LinkConversions.best(posteriors(source, target), source.size());
    }

    @Override
    public double[] posteriors(List<String> source, List<String> target) {
        double[] posteriors = pair(source, target).translationProbabilities();
        toPosteriors(posteriors, source.size(), target.size());
        return posteriors;
    }

    @Override
    public Map<Integer, Double> fertilities(int target) {
        return Map.of();
    }

    @Override
    public void save(Path folder) throws IOException {
        with(translations.pruned(), positions).saveUnpruned(folder);
    }

    /** Stores the model with every cell where it is, so that training can go on from it. */
    public void saveUnpruned(Path folder) throws IOException {
        FORMAT.write(file(folder, positions.getClass()), out -> {
            out.writeVocabulary(sourceVocabulary);
            out.writeVocabulary(targetVocabulary);
            translations.write(out);
            positions.write(out);
            out.writeInt(maxLength);
        });
    }

    /** Each kind has a file name of its own, so that one is never read as another. */
    private static Path file(Path folder, Class<? extends AlignmentPrior> kind) {
        return folder.resolve(
                kind == UniformPrior.class ? "model1.bin" : kind == Model2Prior.class ? "model2.bin" : "diagonal.bin");
    }
}
