package bravo.mt.ibm.hmm.train;

import bravo.mt.ibm.hmm.table.PairList;
import bravo.mt.ibm.hmm.table.Parameters;
import java.util.function.ObjIntConsumer;

/**
 * The counts that training starts from: the {@link Meetings} of stems, less what chance would give. Each source stem's
 * are pruned at once, so that no table ever holds every pair of words that meet.
 */
public final class Association {
    private static final float LEAST_SHARE = 0.0007f;

    private Association() {}

    /** The counts of every {@code step}th source stem. {@code meetings} fills a row for each, in rising order. */
    public static PairList count(Languages languages, int first, int step, ObjIntConsumer<Meetings.Row> meetings) {
        PairList kept = new PairList(0);
        Meetings.Row row = new Meetings.Row(languages.target().stemCount());
        for (int stem = first; stem < languages.source().stemCount(); stem += step) {
            meetings.accept(row, stem);
            prune(languages, stem, row, kept);
        }
        return kept;
    }

    private static void prune(Languages languages, int stem, Meetings.Row row, PairList kept) {
        long frequency = languages.source().stemFrequency(stem);
        row.drain((other, count) -> {
            double excess = count / Meetings.UNIT - frequency * languages.shares()[other];
            long rarer = Math.min(frequency, languages.target().stemFrequency(other));
            if (excess > Math.max(Parameters.LEAST_COUNT, LEAST_SHARE * rarer)) {
                kept.visit(stem, other, excess, excess);
            }
        });
    }
}
