package bravo.mt.ibm.model3;

import bravo.mt.ibm.table.Distributions;
import bravo.mt.ibm.table.PlacementTable;
import java.util.Arrays;
import java.util.function.IntConsumer;

/**
 * Scores the distortions of one pair's current alignment and of its neighbours, and finds the cells of the
 * {@link PlacementTable} that they use. For one thread.
 */
public final class PlacementScorer {
    private static final int NONE = -1;

    private final PlacementTable table;
    private final int[] source;
    private final int[] target;
    /** Each producer's words as a linked list of positions, from left to right. */
    private final int[] heads;

    private final int[] next;
    /** The logarithm of the probability of each producer's placements. */
    private final double[] logarithms;

    private final int[] cells;
    private int found;
    /** The producers whose placements the neighbour last tried may have changed. */
    private final int[] changed = new int[4];

    private int changes;

    public PlacementScorer(PlacementTable table, int[] source, int[] target) {
        this.table = table;
        this.source = source;
        this.target = target;
        cells = new int[source.length];
        next = new int[source.length];
        heads = new int[target.length + 1];
        logarithms = new double[heads.length];
    }

    /** Sets the current alignment, and visits the cell of each source word that the null word does not produce. */
    public void forEach(int[] producers, IntConsumer action) {
        setAlignment(producers);
        forEachFound(action);
    }

    /** Sets the current alignment, and returns the natural logarithm of its distortion probability. */
    public double setAlignment(int[] producers) {
        Arrays.fill(heads, NONE);
        for (int position = producers.length - 1; position >= 0; position--) {
            link(position, producers[position]);
        }
        found = 0;
        for (int producer = 1; producer < heads.length; producer++) {
            logarithms[producer] = place(producer);
        }
        return Distributions.sum(logarithms, 1, heads.length);
    }

    /** Visits the cells of one producer's words in the current alignment. */
    public void forEachOf(int producer, IntConsumer action) {
        found = 0;
        place(producer);
        forEachFound(action);
    }

    /** Visits the producers that the neighbour last tried places anew, and the cells that they then use. */
    public void forEachChange(IntConsumer producerAction, IntConsumer cellAction) {
        for (int each = 0; each < changes; each++) {
            producerAction.accept(changed[each]);
        }
        forEachFound(cellAction);
    }

    /**
     * Tries the neighbour in which a word goes from one producer to another, and the word at {@code other}, unless that
     * is the same, goes the opposite way. Only the two producers and the next fertile one after each are placed anew.
     *
     * @return the logarithm of the ratio of the neighbour's placements to those of the current alignment
     */
    public double tryNeighbour(int position, int other, int from, int to) {
        exchange(position, other, from, to);
        changes = 0;
        markWithSuccessor(from, to);
        markWithSuccessor(to, from);
        found = 0;
        double logRatio = 0;
        for (int each = 0; each < changes; each++) {
            logRatio += place(changed[each]) - logarithms[changed[each]];
        }
        exchange(position, other, to, from);
        return logRatio;
    }

    private void forEachFound(IntConsumer action) {
        for (int each = 0; each < found; each++) {
            action.accept(cells[each]);
        }
    }

    private void markWithSuccessor(int producer, int skipped) {
        if (producer == ScoredAlignment.NULL) {
            return;
        }
        changed[changes++] = producer;
        int successor = producer + 1;
        while (successor < heads.length && (heads[successor] == NONE || successor == skipped)) {
            successor++;
        }
        if (successor < heads.length && (changes < 3 || changed[1] != successor)) {
            changed[changes++] = successor;
        }
    }

    /** Appends the cells of a producer's words, and returns the logarithm of their product. */
    private double place(int producer) {
        if (heads[producer] == NONE) {
            return 0;
        }
        int previous = producer - 1;
        while (previous > 0 && heads[previous] == NONE) {
            previous--;
        }
        boolean chained = table.chained();
        int previousWord = previous == 0 ? PlacementTable.NO_WORD : target[previous - 1];
        int anchor = !chained ? producer : previous == 0 ? 0 : centre(previous);
        double sum = 0;
        for (int position = heads[producer]; position != NONE; position = next[position]) {
            boolean first = !chained || position == heads[producer];
            cells[found] = table.cell(position + 1, anchor, first, source, previousWord);
            sum += table.logProbability(cells[found++]);
            anchor = chained ? position + 1 : producer;
        }
        return sum;
    }

    private int centre(int producer) {
        int fertility = 0;
        int sum = 0;
        for (int position = heads[producer]; position != NONE; position = next[position]) {
            sum += position + 1;
            fertility++;
        }
        return fertility == 1 ? sum : (sum + fertility - 1) / fertility;
    }

    private void exchange(int position, int other, int from, int to) {
        unlink(position, from);
        link(position, to);
        if (other != position) {
            unlink(other, to);
            link(other, from);
        }
    }

    private void link(int position, int producer) {
        int before = before(position, producer);
        next[position] = before == NONE ? heads[producer] : next[before];
        point(before, producer, position);
    }

    private void unlink(int position, int producer) {
        point(before(position, producer), producer, next[position]);
    }

    private void point(int before, int producer, int position) {
        if (before == NONE) {
            heads[producer] = position;
        } else {
            next[before] = position;
        }
    }

    /** The producer's last word to the left of a position. */
    private int before(int position, int producer) {
        int before = NONE;
        for (int each = heads[producer]; each != NONE && each < position; each = next[each]) {
            before = each;
        }
        return before;
    }
}
