package bravo.mt.ibm.table;

import bravo.mt.api.store.StoredInput;
import bravo.mt.api.store.StoredOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Pr(source word | target word), for ids of the two vocabularies. The null word comes after the last target word. */
public final class TranslationTable {
    /** The least probability that is answered, so that no pair of words is impossible. */
    public static final double FLOOR = 1e-7;

    private static final double LOG_FLOOR = StrictMath.log(FLOOR);

    private final WordPairIndex pairs;
    private final float[] probabilities;

    private TranslationTable(WordPairIndex pairs, float[] probabilities) {
        this.pairs = pairs;
        this.probabilities = probabilities;
    }

    /** One word of a row or column of the table, with Pr(source word | target word). */
    public record Entry(int word, double probability) {}

    /** The table in which every source word is as likely as any other. */
    public static TranslationTable uniform(WordPairIndex pairs, int sourceWords) {
        float[] probabilities = new float[pairs.cells()];
        Arrays.fill(probabilities, 1f / sourceWords);
        return new TranslationTable(pairs, probabilities);
    }

    /** The relative frequencies of counts that are indexed by the cells of {@code pairs}. */
    public static TranslationTable normalize(WordPairIndex pairs, double[] counts) {
        float[] probabilities = new float[pairs.cells()];
        for (int target = 0; target < pairs.rows(); target++) {
            int start = pairs.start(target);
            int end = pairs.start(target + 1);
            double total = Distributions.sum(counts, start, end);
            for (int cell = start; total > 0 && cell < end; cell++) {
                probabilities[cell] = (float) (counts[cell] / total);
            }
        }
        return new TranslationTable(pairs, probabilities);
    }

    /**
     * The variational Bayes estimate under a symmetric Dirichlet prior. A small prior takes about one half off each
     * count, so that rare words do not collect links; a row then sums to less than 1.
     */
    public static TranslationTable variational(WordPairIndex pairs, double[] counts, double prior) {
        float[] probabilities = new float[pairs.cells()];
        for (int target = 0; target < pairs.rows(); target++) {
            int start = pairs.start(target);
            int end = pairs.start(target + 1);
            int held = (end - start) / 2;
            double logTotal = Digamma.of(Distributions.sum(counts, start, end) + Math.max(1, held) * prior);
            for (int cell = start; cell < end; cell++) {
                // The digamma of x is below x - 1 / x, which spares most cells the series.
                double count = counts[cell] + prior;
                if (pairs.source(cell) != WordPairIndex.NONE && count - 1 / count - logTotal > LOG_FLOOR) {
                    probabilities[cell] = (float) StrictMath.exp(Digamma.of(count) - logTotal);
                }
            }
        }
        return new TranslationTable(pairs, probabilities);
    }

    /** The pairs that the table holds. */
    public WordPairIndex pairs() {
        return pairs;
    }

    /** The id that stands for the null word where a target word is asked for. It is not the unknown word. */
    public int nullWord() {
        return pairs.rows() - 1;
    }

    /** Pr(source | target), at least {@link #FLOOR}. */
    public double probability(int source, int target) {
        return probability(pairs.cell(source, target));
    }

    /** The probability in a cell of {@link #pairs()}, at least {@link #FLOOR}. */
    public double probability(int cell) {
        return cell == WordPairIndex.NONE || probabilities[cell] < FLOOR ? FLOOR : probabilities[cell];
    }

    /** The source words that a target word, or the null word, produces, most probable first. */
    public List<Entry> translations(int target) {
        return sorted(cellsAboveFloor(target).mapToObj(cell -> new Entry(pairs.source(cell), probabilities[cell])));
    }

    /**
     * The target words that produce a source word, most probable first, without the null word. This looks into every
     * row, so a caller who asks often keeps the answer.
     */
    public List<Entry> producers(int source) {
        return sorted(IntStream.range(0, nullWord())
                .filter(target -> probability(source, target) > FLOOR)
                .mapToObj(target -> new Entry(target, probability(source, target))));
    }

    /** The table without the pairs that have fallen to the floor, which are most. It gives the same answers. */
    public TranslationTable pruned() {
        WordPairIndex kept = WordPairIndex.of(IntStream.range(0, pairs.rows())
                .mapToObj(target -> cellsAboveFloor(target).map(pairs::source).toArray())
                .toList());
        float[] moved = new float[kept.cells()];
        IntStream.range(0, pairs.rows())
                .forEach(target -> cellsAboveFloor(target)
                        .forEach(cell -> moved[kept.cell(pairs.source(cell), target)] = probabilities[cell]));
        return new TranslationTable(kept, moved);
    }

    public void write(StoredOutput out) throws IOException {
        pairs.write(out);
        out.writeFloats(probabilities);
    }

    public static TranslationTable read(StoredInput in) throws IOException {
        return new TranslationTable(WordPairIndex.read(in), in.readFloats());
    }

    private IntStream cellsAboveFloor(int target) {
        return IntStream.range(pairs.start(target), pairs.start(target + 1))
                .filter(cell -> pairs.source(cell) != WordPairIndex.NONE && probabilities[cell] > FLOOR);
    }

    private static List<Entry> sorted(Stream<Entry> entries) {
        return entries.sorted(Comparator.comparingDouble(Entry::probability)
                        .reversed()
                        .thenComparingInt(Entry::word))
                .toList();
    }
}
