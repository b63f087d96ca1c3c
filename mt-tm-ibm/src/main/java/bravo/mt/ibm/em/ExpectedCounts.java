package bravo.mt.ibm.em;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Expected counts, summed over shards. */
final class ExpectedCounts {
    private final Map<CountTable, double[]> tables = new EnumMap<>(CountTable.class);

    /** Starts from zero, with the number of cells of each table that is counted. */
    ExpectedCounts(Map<CountTable, Integer> cells) {
        cells.forEach((table, size) -> tables.put(table, new double[size]));
        tables.put(CountTable.LIKELIHOOD, new double[1]);
    }

    Set<CountTable> tables() {
        return tables.keySet();
    }

    /** A table's counts, cell by cell. */
    double[] of(CountTable table) {
        return Objects.requireNonNull(tables.get(table));
    }

    /** The natural logarithm of the probability of the source sentences, given their targets. */
    double logLikelihood() {
        return of(CountTable.LIKELIHOOD)[0];
    }

    void add(ShardCounts shard) {
        tables.forEach(shard::addTo);
        of(CountTable.LIKELIHOOD)[0] += shard.logLikelihood();
    }
}
