package bravo.mt.cluster.corpus;

import bravo.mt.api.store.StoredInput;
import bravo.mt.api.store.StoredOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;

/** The number of pairs in a text, and how often each id stands on each side. */
public record WordCounts(long pairs, long[] source, long[] target) {
    public static WordCounts read(StoredInput in) throws IOException {
        return new WordCounts(in.readLong(), readLongs(in), readLongs(in));
    }

    public void write(StoredOutput out) throws IOException {
        out.writeLong(pairs);
        for (long[] side : List.of(source, target)) {
            out.writeInt(side.length);
            for (long frequency : side) {
                out.writeLong(frequency);
            }
        }
    }

    /** The counts of this text and a later one, whose vocabularies may have more words. */
    WordCounts plus(WordCounts later) {
        return new WordCounts(pairs + later.pairs, sum(source, later.source), sum(target, later.target));
    }

    private static long[] sum(long[] shorter, long[] longer) {
        long[] sum = Arrays.copyOf(shorter, longer.length);
        Arrays.setAll(sum, id -> sum[id] + longer[id]);
        return sum;
    }

    private static long[] readLongs(StoredInput in) throws IOException {
        long[] values = new long[in.readInt()];
        for (int at = 0; at < values.length; at++) {
            values[at] = in.readLong();
        }
        return values;
    }
}
