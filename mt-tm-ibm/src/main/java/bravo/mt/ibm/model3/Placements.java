package bravo.mt.ibm.model3;

import bravo.mt.ibm.table.DistortionTable;
import java.util.Arrays;
import java.util.function.IntConsumer;

/** Finds the cells of the distortion table that the alignments of one pair use. For one thread. */
public final class Placements {
    private static final int NONE = -1;

    private final DistortionTable table;
    private final int[] cells;
    /** Each producer's words as a linked list of positions, from left to right. */
    private final int[] heads;

    private final int[] next;

    public Placements(DistortionTable table, int sourceLength, int targetLength) {
        this.table = table;
        cells = new int[sourceLength];
        next = new int[sourceLength];
        heads = new int[targetLength + 1];
    }

    /** Visits the cell of each source word that the null word does not produce. */
    public void forEach(int[] producers, IntConsumer action) {
        for (int each = 0, found = find(producers); each < found; each++) {
            action.accept(cells[each]);
        }
    }

    /** The natural logarithm of the product of an alignment's distortion probabilities. */
    double logProbability(int[] producers) {
        double sum = 0;
        for (int each = 0, found = find(producers); each < found; each++) {
            sum += table.logProbability(cells[each]);
        }
        return sum;
    }

    private int find(int[] producers) {
        int length = producers.length;
        Arrays.fill(heads, NONE);
        for (int position = length - 1; position >= 0; position--) {
            next[position] = heads[producers[position]];
            heads[producers[position]] = position;
        }
        int found = 0;
        int centre = 0;
        for (int producer = 1; producer < heads.length; producer++) {
            int anchor = centre;
            int fertility = 0;
            int sum = 0;
            for (int position = heads[producer]; position != NONE; position = next[position]) {
                cells[found++] = table.chained()
                        ? table.cell(position + 1, anchor, fertility == 0, length)
                        : table.cell(position + 1, producer, true, length);
                anchor = position + 1;
                sum += anchor;
                fertility++;
            }
            if (fertility > 0) {
                centre = fertility == 1 ? sum : (sum + fertility - 1) / fertility;
            }
        }
        return found;
    }
}
