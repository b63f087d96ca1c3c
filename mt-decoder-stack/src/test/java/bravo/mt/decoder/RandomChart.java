package bravo.mt.decoder;

import bravo.mt.api.search.Chart;
import bravo.mt.api.search.Option;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** A chart whose scores depend on the option and on a state with three values, as a language model's do. */
final class RandomChart implements Chart {
    private static final int STATES = 3;

    private final int length;
    private final Random random;
    private final List<Option> options = new ArrayList<>();
    private final List<double[]> scores = new ArrayList<>();

    private record Piece(IntList covered, List<String> words) implements Option {
        @Override
        public int[] positions() {
            return covered.toIntArray();
        }
    }

    /** Starts with one option for each position. */
    RandomChart(int length, long seed) {
        this.length = length;
        random = new Random(seed);
        IntStream.range(0, length).forEach(this::add);
    }

    /** Adds an option with up to two words out of two, so that many paths have the same words. */
    RandomChart add(int... positions) {
        List<String> words = random.ints(random.nextInt(3), 0, 2)
                .mapToObj(word -> "w" + word)
                .toList();
        options.add(new Piece(IntList.of(positions), words));
        scores.add(random.doubles(STATES, -5, 0.5).toArray());
        return this;
    }

    /** Adds options for random sets of positions, which may be empty or have gaps. */
    RandomChart addAny(int count) {
        for (int i = 0; i < count; i++) {
            add(IntStream.range(0, length).filter(each -> random.nextBoolean()).toArray());
        }
        return this;
    }

    /** Gives an option the same score in every state. */
    RandomChart fix(int option, double score) {
        Arrays.fill(scores.get(option), score);
        return this;
    }

    double score(int[] path) {
        int[] state = start();
        double sum = 0;
        for (int option : path) {
            sum += extend(option, state);
        }
        return sum + finish(state);
    }

    List<String> words(int[] path) {
        return Arrays.stream(path)
                .boxed()
                .flatMap(option -> options.get(option).words().stream())
                .toList();
    }

    int[] positions(int[] path) {
        return Arrays.stream(path)
                .flatMap(option -> Arrays.stream(options.get(option).positions()))
                .toArray();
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
        return new int[1];
    }

    @Override
    public double estimate(int option) {
        return scores.get(option)[0];
    }

    @Override
    public double extend(int option, int[] state) {
        double score = scores.get(option)[state[0]];
        state[0] = (2 * state[0] + option) % STATES;
        return score;
    }

    @Override
    public double finish(int[] state) {
        return -0.7 * state[0];
    }
}
