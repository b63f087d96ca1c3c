package bravo.mt.ibm.hmm.train;

import bravo.mt.ibm.hmm.table.HmmParameters;
import bravo.mt.ibm.hmm.table.PairCountList;
import java.util.function.ObjIntConsumer;

/**
 * The counts that training starts from: the {@link StemCooccurrences}, less what independent stems would have. Each
 * source stem's row is pruned at once, so that no table ever holds every pair that co-occurs.
 */
public final class StemAssociation {
    private static final float LEAST_SHARE = 0.0007f;

    private StemAssociation() {}

    /** The counts of every {@code step}th source stem. {@code cooccurrences} fills a row for each, in rising order. */
    public static PairCountList count(
            TrainingVocabularies vocabularies,
            int first,
            int step,
            ObjIntConsumer<StemCooccurrences.Row> cooccurrences) {
        PairCountList kept = new PairCountList(0);
        StemCooccurrences.Row row =
                new StemCooccurrences.Row(vocabularies.target().stemCount());
        for (int stem = first; stem < vocabularies.source().stemCount(); stem += step) {
            cooccurrences.accept(row, stem);
            prune(vocabularies, stem, row, kept);
        }
        return kept;
    }

    private static void prune(
            TrainingVocabularies vocabularies, int stem, StemCooccurrences.Row row, PairCountList kept) {
        long frequency = vocabularies.source().stemFrequency(stem);
        row.drain((other, count) -> {
            double excess =
                    count / StemCooccurrences.UNIT - frequency * vocabularies.shares()[other];
            long rarer = Math.min(frequency, vocabularies.target().stemFrequency(other));
            if (excess > Math.max(HmmParameters.LEAST_COUNT, LEAST_SHARE * rarer)) {
                kept.visit(stem, other, excess, excess);
            }
        });
    }
}
