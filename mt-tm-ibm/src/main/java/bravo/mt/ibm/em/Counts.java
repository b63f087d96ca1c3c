package bravo.mt.ibm.em;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Expected counts, summed over shards. */
final class Counts {
    private final Map<Table, double[]> tables = new EnumMap<>(Table.class);

    /** Starts from zero, with the number of cells of each table that is counted. */
    Counts(Map<Table, Integer> cells) {
        cells.forEach((table, size) -> tables.put(table, new double[size]));
        tables.put(Table.LIKELIHOOD, new double[1]);
    }

    Set<Table> tables() {
        return tables.keySet();
    }

    /** A table's counts, cell by cell. */
    double[] of(Table table) {
        return Objects.requireNonNull(tables.get(table));
    }

    /** The natural logarithm of the probability of the source sentences, given their targets. */
    double logLikelihood() {
        return of(Table.LIKELIHOOD)[0];
    }

    void add(ShardCounts shard) {
        tables.forEach(shard::addTo);
        of(Table.LIKELIHOOD)[0] += shard.logLikelihood();
    }
}
