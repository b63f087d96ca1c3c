package bravo.mt.ibm.hmm;

import bravo.mt.api.text.Text;
import bravo.mt.api.text.Vocabulary;
import bravo.mt.support.Parallel;
import java.util.Arrays;
import java.util.List;

/**
 * The counts that training starts from: those of a first round of Model 1, less what chance would give. They are summed
 * one source stem at a time and pruned at once, so that no table ever holds every pair of words that meet.
 */
final class Association {
    private static final float LEAST_SHARE = 0.0007f;
    private static final int TASKS = 16;

    private final Bitext bitext;
    private final Language source;
    private final Language target;
    /** For each source stem, the pair of each of its occurrences. */
    private final int[][] occurrences;
    /** For each target stem, its share of all counts. */
    private final double[] shares;

    private Association(Bitext bitext, int[] pairs, Language source, Language target) {
        this.bitext = bitext;
        this.source = source;
        this.target = target;
        occurrences = new int[source.stemCount()][];
        Arrays.setAll(occurrences, stem -> new int[(int) source.stemFrequency(stem)]);
        int[] filled = new int[occurrences.length];
        shares = new double[target.stemCount()];
        for (int pair : pairs) {
            int[] sources = bitext.source(pair).stems();
            int[] targets = bitext.target(pair).stems();
            for (int stem : sources) {
                occurrences[stem][filled[stem]++] = pair;
            }
            for (int stem : targets) {
                shares[stem] += (double) sources.length / targets.length / source.tokens();
            }
        }
        occurrences[Vocabulary.UNKNOWN] = Arrays.copyOf(occurrences[Vocabulary.UNKNOWN], filled[Vocabulary.UNKNOWN]);
    }

    /** The counts of pairs of stems. */
    static PairTable count(Bitext bitext, int[] pairs, Language source, Language target, int threads) {
        List<PairList> parts = Parallel.map(TASKS, threads, new Association(bitext, pairs, source, target)::rows);
        PairTable table = new PairTable(parts.stream().mapToInt(PairList::size).sum());
        parts.forEach(part -> part.drainTo(table));
        return table;
    }

    private PairList rows(int task) {
        PairList kept = new PairList();
        double[] row = new double[shares.length];
        int[] met = new int[shares.length + 1];
        for (int stem = task; stem < occurrences.length; stem += TASKS) {
            int count = 0;
            for (int pair : occurrences[stem]) {
                count = meet(pair, row, met, count);
            }
            for (int each = 0; each < count; each++) {
                int other = met[each];
                double excess = row[other] - occurrences[stem].length * shares[other];
                long rarer = Math.min(source.stemFrequency(stem), target.stemFrequency(other));
                if (excess > Math.max(Parameters.LEAST_COUNT, LEAST_SHARE * rarer)) {
                    kept.visit(stem, other, excess, excess);
                }
                row[other] = 0;
            }
        }
        return kept;
    }

    /** Spreads a count of 1 over a pair's target stems, and lists those that are new to the row. */
    private int meet(int pair, double[] row, int[] met, int metSoFar) {
        Text text = bitext.corpus().target();
        int[] stems = bitext.targetTypes().stems();
        int length = text.length(pair);
        int count = metSoFar;
        for (int position = 0; position < length; position++) {
            int stem = stems[text.word(pair, position)];
            met[count] = stem;
            count += row[stem] == 0 ? 1 : 0;
            row[stem] += 1.0 / length;
        }
        return count;
    }
}
