package bravo.mt.glossary.generation;

import bravo.mt.api.glossary.GlossaryEntry;
import bravo.mt.api.text.Vocabulary;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * The expected count with which each source unit generates each target unit as its primary word, and the best example
 * of each. These become the glossary's entries.
 */
final class PrimaryWordCounts {
    private static final double MIN_POSTERIOR = 0.05;
    private static final double LEAST_COUNT = 0.3;
    private static final double LEAST_PROBABILITY = 0.002;
    /** A sure link in a sentence of about this many units makes the best example. */
    private static final int IDEAL_EXAMPLE_LENGTH = 10;

    private final PartitionedText source;
    private final PartitionedText target;
    private final Long2ObjectOpenHashMap<Link> links = new Long2ObjectOpenHashMap<>();

    private static final class Link {
        private double count;
        private double exampleScore;
        private int example;
    }

    PrimaryWordCounts(PartitionedText source, PartitionedText target) {
        this.source = source;
        this.target = target;
    }

    /** Counts the primary words of a pair, the null word among them. */
    void add(int pair, PatternFactors posterior) {
        int[] sources = source.units(pair);
        int[] targets = target.units(pair);
        for (int h = 0; h < sources.length; h++) {
            add(pair, sources[h], GenerationModel.NULL, posterior.nullWord[h]);
            for (int k = 0; k < targets.length; k++) {
                add(pair, sources[h], targets[k], posterior.primary[k][h]);
            }
        }
    }

    private void add(int pair, int from, int to, double probability) {
        if (probability < MIN_POSTERIOR || from == Vocabulary.UNKNOWN) {
            return;
        }
        Link link = links.computeIfAbsent((long) from << Integer.SIZE | to, key -> new Link());
        link.count += probability;
        double exampleScore =
                probability / (IDEAL_EXAMPLE_LENGTH + Math.abs(source.units(pair).length - IDEAL_EXAMPLE_LENGTH));
        if (exampleScore > link.exampleScore) {
            link.exampleScore = exampleScore;
            link.example = pair;
        }
    }

    /** The entries by source, commonest first, each with at most so many translations, likeliest first. */
    List<GlossaryEntry> entries(UsablePairs pairs, int keep) {
        double[] sources = new double[source.size()];

        long[] keys = links.keySet().toLongArray();
        Arrays.sort(keys);
        for (long key : keys) {
            sources[from(key)] += links.get(key).count;
        }
        int[] listed = new int[sources.length];
        List<Long> ranked = Arrays.stream(keys)
                .filter(key -> links.get(key).count >= Math.max(LEAST_COUNT, LEAST_PROBABILITY * sources[from(key)]))
                .boxed()
                .sorted(Comparator.<Long>comparingDouble(key -> -sources[from(key)])
                        .thenComparingInt(PrimaryWordCounts::from)
                        .thenComparingDouble(key -> -links.get(key.longValue()).count))
                .toList();
        List<GlossaryEntry> entries = new ArrayList<>();
        for (long key : ranked) {
            if (listed[from(key)]++ < keep) {
                Link link = links.get(key);
                entries.add(new GlossaryEntry(
                        source.locution(from(key)),
                        target.locution((int) key),
                        link.count / sources[from(key)],
                        link.count,
                        pairs.number(link.example)));
            }
        }
        return entries;
    }

    private static int from(long key) {
        return (int) (key >>> Integer.SIZE);
    }
}
