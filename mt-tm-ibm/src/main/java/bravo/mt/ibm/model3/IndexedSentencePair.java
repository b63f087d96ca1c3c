package bravo.mt.ibm.model3;

import bravo.mt.ibm.table.TranslationTable;

/**
 * Two sentences of ids, with every pair of their words looked up once. A <em>link</em> joins a source position, counted
 * from 0, to a producer as in {@link ScoredAlignment}, and indexes flat arrays in which a position's links are
 * adjacent.
 */
public final class IndexedSentencePair {
    private final TranslationTable table;
    private final int[] source;
    private final int[] target;
    private final int[] cells;

    public IndexedSentencePair(TranslationTable table, int[] source, int[] target) {
        this.table = table;
        this.source = source;
        this.target = target;
        cells = new int[source.length * (target.length + 1)];
        for (int producer = 0; producer <= target.length; producer++) {
            int word = word(producer);
            for (int position = 0; position < source.length; position++) {
                cells[link(position, producer)] = table.pairs().cell(source[position], word);
            }
        }
    }

    public int[] source() {
        return source;
    }

    public int[] target() {
        return target;
    }

    /** The id of a producer's word. */
    public int word(int producer) {
        return producer == ScoredAlignment.NULL ? table.nullWord() : target[producer - 1];
    }

    public int link(int position, int producer) {
        return position * (target.length + 1) + producer;
    }

    /** Each link's cell in the translation table. */
    public int[] cells() {
        return cells;
    }

    /** A new array of each link's translation probability. */
    public double[] translationProbabilities() {
        double[] probabilities = new double[cells.length];
        for (int link = 0; link < cells.length; link++) {
            probabilities[link] = table.probability(cells[link]);
        }
        return probabilities;
    }
}
