package bravo.mt.glossary.generation;

import it.unimi.dsi.fastutil.ints.Int2DoubleMaps;
import it.unimi.dsi.fastutil.ints.Int2DoubleOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMaps;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;

/** Sparse expected counts of outcomes under conditions, such as the paper's CP, CQ and CR. */
final class ConditionalCounts {
    private final Int2ObjectOpenHashMap<Int2DoubleOpenHashMap> rows = new Int2ObjectOpenHashMap<>();

    /** Receives one counter. */
    interface Visitor {
        void visit(int condition, int outcome, double count);
    }

    void add(int condition, int outcome, double count) {
        rows.computeIfAbsent(condition, each -> new Int2DoubleOpenHashMap(2)).addTo(outcome, count);
    }

    /** One more than the greatest condition. */
    int conditions() {
        return rows.keySet().intStream().max().orElse(-1) + 1;
    }

    /** The sum of each condition's counters. */
    double[] totals() {
        double[] totals = new double[conditions()];
        forEach((condition, outcome, count) -> totals[condition] += count);
        return totals;
    }

    void forEach(Visitor visitor) {
        Int2ObjectMaps.fastForEach(
                rows,
                row -> Int2DoubleMaps.fastForEach(
                        row.getValue(),
                        cell -> visitor.visit(row.getIntKey(), cell.getIntKey(), cell.getDoubleValue())));
    }
}
