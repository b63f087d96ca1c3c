package bravo.mt.phrase.moses;

import bravo.mt.api.search.Feature;
import bravo.mt.api.store.StoredFormat;
import bravo.mt.phrase.table.Orientation;
import bravo.mt.phrase.table.PhraseFeatures;
import bravo.mt.phrase.table.PhrasePair;
import bravo.mt.phrase.table.PhraseTableEntry;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;

/** Gives back the scores of an imported table. A pair's numbers are its scores, and then those of its orientations. */
public final class ImportedFeatures implements PhraseFeatures {
    /** Leaves room for the orientations among a pair's numbers. */
    static final int MAX_SCORES = 20;

    private static final StoredFormat FORMAT = new StoredFormat("phrase-scores", 1);
    private static final String FILE = "scores.bin";
    private static final float UNIT = 1f / 1024;

    /** What stands for the logarithm of 0, as in Moses. */
    private static final double FLOOR = -100;

    private final List<Feature> features;
    private final boolean reorders;

    ImportedFeatures(int scores, boolean reorders) {
        this.reorders = reorders;
        boolean usual = scores >= PROBABILITIES.size();
        features = IntStream.range(0, scores)
                .mapToObj(i -> usual && i < PROBABILITIES.size()
                        ? PROBABILITIES.get(i)
                        : new Feature("score-" + (i + 1), usual ? 0 : 1.0 / scores))
                .toList();
    }

    /** Opens what {@link MosesTableImport} stored. */
    public static ImportedFeatures read(Path folder) throws IOException {
        return FORMAT.read(folder.resolve(FILE), in -> new ImportedFeatures(in.readInt(), in.readInt() != 0));
    }

    void write(Path folder) throws IOException {
        FORMAT.write(folder.resolve(FILE), out -> {
            out.writeInt(features.size());
            out.writeInt(reorders ? 1 : 0);
        });
    }

    /** A score's logarithm in fixed point, zigzag-coded: its sign is the lowest bit. */
    static int encode(double score) {
        int units = (int) Math.round(Math.max(FLOOR, Math.log(score)) / UNIT);
        return units << 1 ^ units >> (Integer.SIZE - 1);
    }

    @Override
    public List<Feature> features() {
        return features;
    }

    @Override
    public int probabilities() {
        return features.size();
    }

    @Override
    public float[] scores(PhraseTableEntry source, int length, PhrasePair pair) {
        return decode(pair.numbers(), 0, features.size());
    }

    @Override
    public boolean reorders() {
        return reorders;
    }

    @Override
    public float[] orientations(PhraseTableEntry source, PhrasePair pair) {
        boolean listed = pair.numbers().length > features.size();
        return listed ? decode(pair.numbers(), features.size(), 2 * Orientation.COUNT) : Orientation.usualScores();
    }

    private static float[] decode(int[] numbers, int from, int count) {
        float[] scores = new float[count];
        for (int i = 0; i < count; i++) {
            scores[i] = (numbers[from + i] >>> 1 ^ -(numbers[from + i] & 1)) * UNIT;
        }
        return scores;
    }
}
