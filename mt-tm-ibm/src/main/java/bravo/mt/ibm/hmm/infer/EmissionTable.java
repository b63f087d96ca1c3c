package bravo.mt.ibm.hmm.infer;

import bravo.mt.api.text.Vocabulary;
import bravo.mt.ibm.hmm.table.DirectionParameters;
import bravo.mt.ibm.hmm.table.HmmParameters;
import bravo.mt.ibm.hmm.table.PairCountList;
import bravo.mt.ibm.hmm.table.PairCountTable;
import bravo.mt.ibm.hmm.text.SpellingFeatures;
import bravo.mt.ibm.hmm.text.StemmedTokens;
import java.util.Arrays;

/**
 * A model's counts of word pairs and stem pairs, indexed so that a sentence pair's {@link Emissions} are found fast.
 * Pairs of two frequent words are in dense arrays. Any other pair is looked up under its rare word, for both directions
 * at once. Safe for many threads.
 */
public final class EmissionTable {
    /** The pseudo-count of a pair of cognates: words that share a {@link SpellingFeatures} key. */
    private static final float COGNATE_COUNT = 5;
    /**
     * Ids below this are frequent. Words are numbered by falling frequency and stems by first use, so a frequent word's
     * stem is below it too.
     */
    private static final int FREQUENT = 512;

    private final HmmParameters model;
    private final Side sources;
    private final Side targets;

    /** The discounted counts under one side's ids, first in the direction that produces that side. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Side(PairIndex words, PairIndex stems, float[][] frequent) {}

    public EmissionTable(HmmParameters model) {
        this.model = model;
        PairIndex[] words = index(
                model.words(),
                model.source().words().size(),
                model.target().words().size(),
                DirectionParameters.WORD_DISCOUNT);
        PairIndex[] stems = index(
                model.stems(),
                model.source().stemCount(),
                model.target().stemCount(),
                DirectionParameters.STEM_DISCOUNT);
        int height = Math.min(FREQUENT, model.source().words().size());
        int width = Math.min(FREQUENT, model.target().words().size());
        sources = new Side(words[0], stems[0], new float[height][width]);
        targets = new Side(words[1], stems[1], new float[width][height]);
        for (int s = 1; s < height; s++) {
            for (int t = 1; t < width; t++) {
                tabulate(s, model.source().stem(s), t, model.target().stem(t));
            }
        }
    }

    /** All pairs by their source, and those of a frequent source by their target. */
    private PairIndex[] index(PairCountTable counts, int sourceIds, int targetIds, float discount) {
        PairCountList bySource = new PairCountList(counts.size());
        PairCountList byTarget = new PairCountList(counts.size() / 2);
        counts.forEach((source, target, forward, reverse) -> {
            float there = model.forward().discounted((float) forward, discount);
            float back = model.reverse().discounted((float) reverse, discount);
            bySource.visit(source, target, there, back);
            if (source < FREQUENT) {
                byTarget.visit(target, source, back, there);
            }
        });
        return new PairIndex[] {new PairIndex(sourceIds, bySource), new PairIndex(targetIds, byTarget)};
    }

    private void tabulate(int source, int sourceStem, int target, int targetStem) {
        int stems = sources.stems.find(sourceStem, targetStem);
        if (stems != PairIndex.ABSENT) {
            int words = sources.words.find(source, target);
            sources.frequent[source][target] = model.forward()
                    .gain(sources.stems.own(stems), sources.words.own(words), target, targetStem, source, sourceStem);
            targets.frequent[target][source] = model.reverse()
                    .gain(
                            sources.stems.other(stems),
                            sources.words.other(words),
                            source,
                            sourceStem,
                            target,
                            targetStem);
        }
    }

    /** A word's index in the dense arrays: its id if it is frequent, and otherwise that of the unknown word. */
    static int rank(int word) {
        return word < FREQUENT ? word : Vocabulary.UNKNOWN;
    }

    public HmmParameters model() {
        return model;
    }

    /** Sets the emissions of a pair. */
    void fill(StemmedTokens source, StemmedTokens target, Emissions forward, Emissions reverse) {
        forward.start(model.forward(), source, target, sources.frequent);
        reverse.start(model.reverse(), target, source, targets.frequent);
        addRare(sources, source, target, positions(target, false), forward, reverse);
        addRare(targets, target, source, positions(source, true), reverse, forward);
        addCognates(source, target, forward, reverse);
    }

    private static int[] positions(StemmedTokens sentence, boolean onlyFrequent) {
        int[] positions = new int[sentence.length()];
        int count = 0;
        for (int position = 0; position < positions.length; position++) {
            positions[count] = position;
            count += onlyFrequent && rank(sentence.words()[position]) == Vocabulary.UNKNOWN ? 0 : 1;
        }
        return Arrays.copyOf(positions, count);
    }

    /** Adds the counts of a sentence's rare words with the words at some positions of the other. */
    private static void addRare(
            Side side, StemmedTokens own, StemmedTokens other, int[] positions, Emissions there, Emissions back) {
        int[] passed = new int[positions.length];
        for (int at = 0; at < own.length(); at++) {
            int word = own.words()[at];
            int stem = own.stems()[at];
            int count =
                    rank(word) == Vocabulary.UNKNOWN ? side.stems.screen(stem, other.stems(), positions, passed) : 0;
            while (count > 0) {
                int partner = passed[--count];
                int stems = side.stems.find(stem, other.stems()[partner]);
                if (stems != PairIndex.ABSENT) {
                    int words = side.words.find(word, other.words()[partner]);
                    there.add(at, partner, side.stems.own(stems), side.words.own(words));
                    back.add(partner, at, side.stems.other(stems), side.words.other(words));
                }
            }
        }
    }

    private void addCognates(StemmedTokens source, StemmedTokens target, Emissions forward, Emissions reverse) {
        // A bit for the low bits of each cognate key spares most source words the search.
        long present = 0;
        for (int cognateKey : target.cognateKeys()) {
            present |= 1L << cognateKey;
        }
        float there = model.forward().discounted(COGNATE_COUNT, DirectionParameters.STEM_DISCOUNT);
        float back = model.reverse().discounted(COGNATE_COUNT, DirectionParameters.STEM_DISCOUNT);
        for (int s = 0; s < source.length(); s++) {
            int cognateKey = source.cognateKeys()[s];
            if ((present >>> cognateKey & 1) != 0 && cognateKey != SpellingFeatures.NO_COGNATE_KEY) {
                for (int t = 0; t < target.length(); t++) {
                    if (target.cognateKeys()[t] == cognateKey) {
                        forward.add(s, t, there, 0);
                        reverse.add(t, s, back, 0);
                    }
                }
            }
        }
    }
}
