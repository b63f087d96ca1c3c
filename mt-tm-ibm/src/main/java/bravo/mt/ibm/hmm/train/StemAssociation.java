package bravo.mt.ibm.hmm.train;

import bravo.mt.ibm.hmm.table.HmmParameters;
import bravo.mt.ibm.hmm.table.PairCountList;
import java.util.function.ObjIntConsumer;

/**
 * The counts that training starts from: the {@link StemCooccurrences} of stems, less what chance would give. Each source stem's
 * are pruned at once, so that no table ever holds every pair of words that meet.
 */
public final class StemAssociation {
    private static final float LEAST_SHARE = 0.0007f;

    private StemAssociation() {}

    /** The counts of every {@code step}th source stem. {@code meetings} fills a row for each, in rising order. */
    public static PairCountList count(
            TrainingVocabularies languages, int first, int step, ObjIntConsumer<StemCooccurrences.Row> meetings) {
        PairCountList kept = new PairCountList(0);
        StemCooccurrences.Row row = new StemCooccurrences.Row(languages.target().stemCount());
        for (int stem = first; stem < languages.source().stemCount(); stem += step) {
            meetings.accept(row, stem);
            prune(languages, stem, row, kept);
        }
        return kept;
    }

    private static void prune(TrainingVocabularies languages, int stem, StemCooccurrences.Row row, PairCountList kept) {
        long frequency = languages.source().stemFrequency(stem);
        row.drain((other, count) -> {
            double excess =
                    count / StemCooccurrences.UNIT - frequency * languages.shares()[other];
            long rarer = Math.min(frequency, languages.target().stemFrequency(other));
            if (excess > Math.max(HmmParameters.LEAST_COUNT, LEAST_SHARE * rarer)) {
                kept.visit(stem, other, excess, excess);
            }
        });
    }
}
