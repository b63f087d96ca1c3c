package bravo.mt.translator.search;

import bravo.mt.api.align.Link;
import bravo.mt.api.search.Chart;
import bravo.mt.api.search.Option;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The charts of a long input's pieces, joined into one. The state is the index of the current piece, followed by that
 * piece's own state. An option of another piece finishes the current one, and starts the other from its start state.
 */
final class JoinedChart implements Chart {
    /** Stands for the piece of an inserted word, which every piece has among its last options. */
    private static final int ANY = -1;

    private record Origin(int piece, int option) {}

    private record Shifted(int[] positions, Option option) implements Option {
        @Override
        public List<String> words() {
            return option.words();
        }

        @Override
        public List<Link> links() {
            return option.links();
        }
    }

    private final List<Chart> pieces;
    private final int[][] starts;
    private final List<Option> options = new ArrayList<>();
    private final List<Origin> origins = new ArrayList<>();
    private int length;

    JoinedChart(List<Chart> pieces, int insertions) {
        this.pieces = pieces;
        starts = pieces.stream().map(Chart::start).toArray(int[][]::new);
        for (int piece = 0; piece < pieces.size(); piece++) {
            List<Option> own = pieces.get(piece).options();
            for (int index = 0; index < own.size() - insertions; index++) {
                options.add(shifted(own.get(index), length));
                origins.add(new Origin(piece, index));
            }
            length += pieces.get(piece).length();
        }
        List<Option> first = pieces.get(0).options();
        for (int fromEnd = -insertions; fromEnd < 0; fromEnd++) {
            options.add(first.get(first.size() + fromEnd));
            origins.add(new Origin(ANY, fromEnd));
        }
    }

    @Override
    public int length() {
        return length;
    }

    @Override
    public List<Option> options() {
        return options;
    }

    @Override
    public int[] start() {
        int longest =
                Arrays.stream(starts).mapToInt(start -> start.length).max().orElseThrow();
        int[] state = new int[1 + longest];
        System.arraycopy(starts[0], 0, state, 1, starts[0].length);
        return state;
    }

    @Override
    public double estimate(int option) {
        Origin origin = origin(option, 0);
        return pieces.get(origin.piece).estimate(origin.option);
    }

    @Override
    public double extend(int option, int[] state) {
        Origin origin = origin(option, state[0]);
        int[] own = origin.piece == state[0] ? own(state) : starts[origin.piece].clone();
        double score = origin.piece == state[0] ? 0 : finish(state);
        score += pieces.get(origin.piece).extend(origin.option, own);
        Arrays.fill(state, 0);
        state[0] = origin.piece;
        System.arraycopy(own, 0, state, 1, own.length);
        return score;
    }

    @Override
    public double finish(int[] state) {
        return pieces.get(state[0]).finish(own(state));
    }

    private Origin origin(int option, int currentPiece) {
        Origin origin = origins.get(option);
        return origin.piece == ANY
                ? new Origin(currentPiece, pieces.get(currentPiece).options().size() + origin.option)
                : origin;
    }

    private int[] own(int[] state) {
        return Arrays.copyOfRange(state, 1, 1 + starts[state[0]].length);
    }

    private static Option shifted(Option option, int offset) {
        int[] positions =
                IntStream.of(option.positions()).map(at -> at + offset).toArray();
        return option instanceof UnlinkedOption
                ? new UnlinkedOption(positions, option.words())
                : new Shifted(positions, option);
    }
}
