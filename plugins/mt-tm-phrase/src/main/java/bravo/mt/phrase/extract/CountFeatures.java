package bravo.mt.phrase.extract;

import bravo.mt.api.align.Link;
import bravo.mt.api.search.Feature;
import bravo.mt.api.store.StoredFormat;
import bravo.mt.api.store.StoredInput;
import bravo.mt.phrase.table.PhraseFeatures;
import bravo.mt.phrase.table.PhrasePair;
import bravo.mt.phrase.table.PhraseTableEntry;
import it.unimi.dsi.fastutil.floats.FloatArrayList;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Scores the pairs of a trained table by their counts. */
public final class CountFeatures implements PhraseFeatures {
    private static final StoredFormat FORMAT = new StoredFormat("phrase-counts", 1);
    private static final String FILE = "counts.bin";
    private static final int FEW = 5;

    /**
     * The strength, in occurrences, of the prior with which orientations back off: from a pair to its source phrase,
     * and from that to the whole table.
     */
    private static final double PRIOR_STRENGTH = 2;

    private static final List<Feature> COUNTED = List.of(
            new Feature("once", -0.3),
            new Feature("twice", -0.1),
            new Feature("few", 0),
            new Feature("extractable", 0.3),
            new Feature("unlinked-source", -0.2),
            new Feature("unlinked-target", 0));

    private final double[] discounts;
    private final double[] prior;
    private final int linkSets;
    private final List<Feature> features = new ArrayList<>(PROBABILITIES);

    private CountFeatures(StoredInput in) throws IOException {
        discounts = in.readDoubles();
        prior = in.readDoubles();
        linkSets = in.readInt();
        features.addAll(COUNTED);
        for (int linkSet = 0; linkSet < linkSets && linkSets > 1; linkSet++) {
            features.add(new Feature("not-" + in.readString(), -0.1));
        }
    }

    /** Opens what {@link TableTraining} stored. */
    public static CountFeatures read(Path folder) throws IOException {
        return FORMAT.read(folder.resolve(FILE), CountFeatures::new);
    }

    static void write(Path folder, SmoothingTotals totals, List<LinkChoice> linkSets) throws IOException {
        FORMAT.write(folder.resolve(FILE), out -> {
            out.writeDoubles(totals.discounts());
            out.writeDoubles(totals.orientationPrior(linkSets.size()));
            out.writeInt(linkSets.size());
            for (LinkChoice linkSet : linkSets) {
                out.writeString(linkSet.name().toLowerCase(Locale.ROOT).replace('_', '-'));
            }
        });
    }

    @Override
    public List<Feature> features() {
        return features;
    }

    @Override
    public int probabilities() {
        return PROBABILITIES.size();
    }

    @Override
    public float[] scores(PhraseTableEntry source, int length, PhrasePair pair) {
        int[] own = pair.numbers();
        int[] shared = source.numbers();
        int occurrences = own[CountLayout.OCCURRENCES];
        double count =
                own[CountLayout.COUNT] * (1 - discounts[Math.min(occurrences, discounts.length) - 1] / occurrences);
        int linkedSource = 0;
        int linkedTarget = 0;
        for (Link link : pair.linkList()) {
            linkedSource |= 1 << link.source();
            linkedTarget |= 1 << link.target();
        }
        FloatArrayList scores = new FloatArrayList(features.size());
        scores.add(log(count / Math.max(own[CountLayout.TARGET_COUNT], own[CountLayout.COUNT])));
        scores.add(-own[CountLayout.INVERSE_LEXICAL] * CountLayout.UNIT);
        scores.add(log(count / shared[CountLayout.COUNT]));
        scores.add(-own[CountLayout.DIRECT_LEXICAL] * CountLayout.UNIT);
        scores.add(occurrences == 1 ? 1 : 0);
        scores.add(occurrences == 2 ? 1 : 0);
        scores.add(occurrences > 2 && occurrences <= FEW ? 1 : 0);
        scores.add(
                log(((double) shared[CountLayout.EXTRACTED] / linkSets + 1) / (shared[CountLayout.OCCURRENCES] + 1)));
        scores.add((float) (length - Integer.bitCount(linkedSource)));
        scores.add((float) (pair.target().length - Integer.bitCount(linkedTarget)));
        for (int linkSet = 0; linkSet < linkSets && linkSets > 1; linkSet++) {
            scores.add((float) own[CountLayout.MISSED + linkSet] / occurrences);
        }
        return scores.elements();
    }

    @Override
    public boolean reorders() {
        return true;
    }

    @Override
    public float[] orientations(PhraseTableEntry source, PhrasePair pair) {
        float[] scores = new float[prior.length];
        for (int i = 0; i < scores.length; i++) {
            scores[i] = log(smoothed(pair.numbers(), i, smoothed(source.numbers(), i, prior[i])));
        }
        return scores;
    }

    /** The maximum a posteriori estimate of Chen, Foster and Kuhn (2013). */
    private double smoothed(int[] numbers, int orientation, double backOff) {
        double strength = PRIOR_STRENGTH * linkSets;
        return (numbers[CountLayout.ORIENTATIONS + orientation] + strength * backOff)
                / (numbers[CountLayout.COUNT] + strength);
    }

    private static float log(double probability) {
        return (float) Math.log(probability);
    }
}
