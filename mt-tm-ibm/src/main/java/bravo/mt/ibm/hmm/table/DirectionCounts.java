package bravo.mt.ibm.hmm.table;

import bravo.mt.api.store.StoredInput;
import bravo.mt.api.store.StoredOutput;
import bravo.mt.ibm.hmm.text.StemmedVocabulary;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;

/** One direction's expected counts, but for those of word pairs. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record DirectionCounts(double[] unlinked, double[] departures, double[] arrivals, double[] fertilities) {
    /** Totals are whole multiples of 1 over this, so that their sum is exact, and the same in any order. */
    public static final double UNIT = 1 << 20;

    /** No counts, for a direction in which {@code given} words produce {@code produced} ones. */
    public static DirectionCounts empty(StemmedVocabulary given, StemmedVocabulary produced) {
        return new DirectionCounts(
                new double[produced.words().size()],
                new double[JumpTable.CELLS],
                new double[JumpTable.CELLS],
                new double[given.words().size() * HmmFertilities.COUNT]);
    }

    /** Adds all to a total, and starts again from zero. */
    public void drainTo(DirectionCounts total) {
        drain(unlinked, total.unlinked);
        drain(departures, total.departures);
        drain(arrivals, total.arrivals);
        drain(fertilities, total.fertilities);
    }

    private static void drain(double[] counts, double[] totals) {
        for (int cell = 0; cell < counts.length; cell++) {
            totals[cell] += Math.rint(counts[cell] * UNIT) * (1 / UNIT);
        }
        Arrays.fill(counts, 0);
    }

    public List<double[]> vectors() {
        return List.of(unlinked, departures, arrivals, fertilities);
    }

    public void write(StoredOutput out) throws IOException {
        for (double[] counts : vectors()) {
            out.writeDoubles(counts);
        }
    }

    public static DirectionCounts load(StoredInput in) throws IOException {
        return new DirectionCounts(in.readDoubles(), in.readDoubles(), in.readDoubles(), in.readDoubles());
    }
}
