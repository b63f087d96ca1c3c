package bravo.mt.translator.search;

import bravo.mt.api.search.Chart;
import bravo.mt.api.search.Option;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A chart in which what a pair of brackets encloses stays between them, like a zone with walls in Moses. The pair may
 * move as a whole. From its opening mark on, no mark is passed before all the words up to it are translated.
 *
 * <p>One int follows the state of the inner chart: the <em>progress</em> in the current pair, which is its start plus
 * the number of its words that are covered.
 */
final class BracketedChart implements Chart {
    private static final int OUTSIDE = -1;

    /** A longer pair does not move, since the distortion limit would not let the search finish it. */
    private static final int LONGEST_MOVED = 5;

    private final Chart chart;
    private final BitSet walls = new BitSet();
    private final BitSet ties = new BitSet();
    private final int[] inner;
    private final boolean[] enclosed;

    /** The first position of each position's stretch. A mark is a stretch by itself, as are the words between two. */
    private final int[] stretches;

    /**
     * Constrains the chart of a piece that starts at {@code offset} in the input.
     *
     * @param movable whether pairs may move; if not, every word stays on its side of every mark
     */
    BracketedChart(Chart chart, InputBrackets brackets, int offset, boolean movable) {
        this.chart = chart;
        inner = chart.start();
        enclosed = new boolean[chart.length() + 1];
        stretches = new int[chart.length() + 1];
        for (int at = 0; at < enclosed.length; at++) {
            enclosed[at] = !movable || brackets.isEnclosed(offset + at);
            ties.set(at, brackets.opensEnding(offset + at));
            boolean starts =
                    at == 0 || brackets.markAt(offset + at) != null || brackets.markAt(offset + at - 1) != null;
            stretches[at] = starts ? at : stretches[at - 1];
        }
        for (int from = 0, to = 1; from < length(); from = to++) {
            while (to < length() && enclosed[to]) {
                to++;
            }
            if (enclosed[to] || to - from > LONGEST_MOVED) {
                IntStream.rangeClosed(from, to)
                        .filter(at -> stretches[at] == at)
                        .forEach(walls::set);
            }
        }
    }

    @Override
    public int length() {
        return chart.length();
    }

    @Override
    public List<Option> options() {
        return chart.options();
    }

    @Override
    public int[] start() {
        int[] state = Arrays.copyOf(chart.start(), inner.length + 1);
        state[inner.length] = enclosed[0] ? 0 : OUTSIDE;
        return state;
    }

    @Override
    public double estimate(int option) {
        return chart.estimate(option);
    }

    @Override
    public double extend(int option, int[] state) {
        if (!advance(option, state)) {
            return Double.NEGATIVE_INFINITY;
        }
        System.arraycopy(state, 0, inner, 0, inner.length);
        double score = chart.extend(option, inner);
        System.arraycopy(inner, 0, state, 0, inner.length);
        return score;
    }

    @Override
    public double finish(int[] state) {
        return chart.finish(Arrays.copyOf(state, inner.length));
    }

    @Override
    public boolean isTied(int position) {
        return chart.isTied(position) || ties.get(position);
    }

    /** Spares a decoder the steps that {@link #extend} would refuse, so that they do not crowd out the others. */
    @Override
    public boolean isWall(int position) {
        return chart.isWall(position) || walls.get(position);
    }

    /** Whether a whole path keeps to the constraint. A decoder returns others if it finds no such path. */
    boolean allows(int[] path) {
        int[] state = start();
        return Arrays.stream(path).allMatch(option -> advance(option, state));
    }

    /** Moves this chart's own state past an option, and tells whether the option may come next. */
    private boolean advance(int option, int[] state) {
        int[] positions = chart.options().get(option).positions();
        if (positions.length == 0) {
            return true;
        }
        int first = positions[0];
        int after = positions[positions.length - 1] + 1;
        int progress = state[inner.length];
        boolean allowed;
        if (progress == OUTSIDE) {
            allowed = !enclosed[first];
            progress = after;
        } else {
            boolean passesMark = stretches[after - 1] != stretches[first];
            allowed = stretches[first] == stretches[progress] && (!passesMark || progress == first);
            progress += positions.length;
        }
        progress = Math.min(progress, length());
        state[inner.length] = enclosed[progress] ? progress : OUTSIDE;
        return allowed;
    }
}
