package bravo.mt.ibm.em;

import bravo.mt.ibm.model3.IndexedSentencePair;
import bravo.mt.ibm.table.WordPairIndex;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.EnumMap;
import java.util.Map;

/**
 * The expected counts of a run of pairs. They are a list of additions rather than tables, so that a thread's memory
 * depends on the size of a shard and not on that of the model.
 */
final class ShardCounts {
    /** A count that changes no probability above the tables' floors. Once training is under way, most are such. */
    private static final double NEGLIGIBLE = 1e-10;

    private final Map<CountTable, Additions> tables = new EnumMap<>(CountTable.class);
    private double logLikelihood;

    /** What is added to the cells of one table. */
    static final class Additions {
        private final IntArrayList cells = new IntArrayList();
        private final DoubleArrayList counts = new DoubleArrayList();

        void add(int cell, double count) {
            if (count > NEGLIGIBLE) {
                cells.add(cell);
                counts.add(count);
            }
        }
    }

    Additions of(CountTable table) {
        return tables.computeIfAbsent(table, unused -> new Additions());
    }

    /** Counts each link's pair of words by the link's posterior probability, if the table still holds the pair. */
    void addTranslations(IndexedSentencePair pair, double[] posteriors) {
        Additions additions = of(CountTable.TRANSLATION);
        int[] cells = pair.cells();
        for (int link = 0; link < cells.length; link++) {
            if (cells[link] != WordPairIndex.NONE) {
                additions.add(cells[link], posteriors[link]);
            }
        }
    }

    /** Counts the expected number of words that the null word produces in a sentence. */
    void addNullWords(double fertility, int sourceLength) {
        of(CountTable.NULL_WORD).add(1, fertility);
        of(CountTable.NULL_WORD).add(0, sourceLength - 2 * fertility);
    }

    void addLogLikelihood(double logProbability) {
        logLikelihood += logProbability;
    }

    double logLikelihood() {
        return logLikelihood;
    }

    void addTo(CountTable table, double[] totals) {
        Additions additions = of(table);
        for (int each = 0; each < additions.cells.size(); each++) {
            totals[additions.cells.getInt(each)] += additions.counts.getDouble(each);
        }
    }

    void clear() {
        logLikelihood = 0;
        for (Additions additions : tables.values()) {
            additions.cells.clear();
            additions.counts.clear();
        }
    }
}
