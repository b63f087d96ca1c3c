package bravo.mt.ibm.hmm.table;

import bravo.mt.api.store.StoredInput;
import bravo.mt.api.store.StoredOutput;
import bravo.mt.ibm.hmm.text.StemmedVocabulary;
import java.io.IOException;
import java.util.function.IntToLongFunction;

/** Both directions' tables. They are stored as the counts that they come from, so a loaded model is the very same. */
public record HmmParameters(
        StemmedVocabulary source,
        StemmedVocabulary target,
        PairCountTable words,
        PairCountTable stems,
        DirectionParameters forward,
        DirectionParameters reverse) {
    /** A count that is a tenth of the prior once it is discounted. */
    public static final double LEAST_COUNT = 0.055;

    private static final double LEAST_SHARE = 0.0001;

    /** The model that counts give, without the pairs that are negligible for both of their words. */
    public static HmmParameters estimate(StemmedVocabulary source, StemmedVocabulary target, HmmCounts counts) {
        return of(
                source,
                target,
                prune(counts.words(), keepsWords(source, target)),
                prune(counts.stems(), keepsStems(source, target)),
                counts.forward(),
                counts.reverse());
    }

    public static PairCountTable.Filter keepsWords(StemmedVocabulary source, StemmedVocabulary target) {
        return keeps(source::frequency, target::frequency);
    }

    public static PairCountTable.Filter keepsStems(StemmedVocabulary source, StemmedVocabulary target) {
        return keeps(source::stemFrequency, target::stemFrequency);
    }

    private static PairCountTable.Filter keeps(IntToLongFunction sources, IntToLongFunction targets) {
        return (source, target, count) -> {
            long rarer = Math.min(sources.applyAsLong(source), targets.applyAsLong(target));
            return count > Math.max(LEAST_COUNT, LEAST_SHARE * rarer);
        };
    }

    private static PairCountTable prune(PairCountTable table, PairCountTable.Filter filter) {
        PairCountList kept = new PairCountList(0);
        table.forEach((source, target, forward, reverse) -> {
            if (filter.keeps(source, target, Math.max(forward, reverse))) {
                kept.visit(source, target, forward, reverse);
            }
        });
        PairCountTable pruned = new PairCountTable(kept.size());
        kept.drainTo(pruned);
        return pruned;
    }

    private static HmmParameters of(
            StemmedVocabulary source,
            StemmedVocabulary target,
            PairCountTable words,
            PairCountTable stems,
            DirectionCounts forward,
            DirectionCounts reverse) {
        double[][] wordTotals =
                totals(words, source.words().size(), target.words().size());
        double[][] stemTotals = totals(stems, source.stemCount(), target.stemCount());
        return new HmmParameters(
                source,
                target,
                words,
                stems,
                new DirectionParameters(source, wordTotals[0], stemTotals[0], forward),
                new DirectionParameters(target, wordTotals[1], stemTotals[1], reverse));
    }

    /** The forward counts of each target, and the reverse counts of each source. */
    private static double[][] totals(PairCountTable table, int sources, int targets) {
        double[][] totals = {new double[targets], new double[sources]};
        table.forEach((source, target, forward, reverse) -> {
            totals[0][target] += forward;
            totals[1][source] += reverse;
        });
        return totals;
    }

    public void write(StoredOutput out) throws IOException {
        source.write(out);
        target.write(out);
        words.write(out);
        stems.write(out);
        forward.counts.write(out);
        reverse.counts.write(out);
    }

    public static HmmParameters load(StoredInput in) throws IOException {
        return of(
                StemmedVocabulary.load(in),
                StemmedVocabulary.load(in),
                PairCountTable.load(in),
                PairCountTable.load(in),
                DirectionCounts.load(in),
                DirectionCounts.load(in));
    }
}
