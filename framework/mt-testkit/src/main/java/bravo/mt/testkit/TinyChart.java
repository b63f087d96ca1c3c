package bravo.mt.testkit;

import bravo.mt.api.search.Chart;
import bravo.mt.api.search.Option;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** A seeded chart that is small enough to search by brute force. Its state is the last option. */
final class TinyChart implements Chart {
    private final int length;
    private final List<Option> options = new ArrayList<>();
    private final double[][] scores;

    /** An awkward chart has a gap, options without words or positions, equal words, and impossible steps. */
    TinyChart(int length, long seed, boolean awkward) {
        this.length = length;
        for (int at = 0; at < length; at++) {
            options.add(new SampleOption(new int[] {at}, List.of("a" + at)));
            options.add(new SampleOption(new int[] {at}, awkward ? List.of() : List.of("b" + at)));
            if (at > 0) {
                options.add(
                        new SampleOption(new int[] {at - 1, at}, List.of("a" + (at - 1), (awkward ? "a" : "c") + at)));
            }
        }
        if (awkward) {
            options.add(new SampleOption(new int[0], List.of("the")));
            options.add(new SampleOption(IntStream.of(0, length - 1).distinct().toArray(), List.of("not")));
        }
        Random random = new Random(seed);
        // Row 0 is the start, and row n + 1 follows option n. The last column is the end.
        scores = new double[options.size() + 1][];
        Arrays.setAll(
                scores, row -> random.doubles(options.size() + 1, -1.5, -1).toArray());
        if (awkward) {
            Arrays.stream(scores).forEach(row -> row[1] = Double.NEGATIVE_INFINITY);
        }
    }

    @Override
    public int length() {
        return length;
    }

    @Override
    public List<Option> options() {
        return Collections.unmodifiableList(options);
    }

    @Override
    public int[] start() {
        return new int[1];
    }

    @Override
    public double estimate(int option) {
        return scores[0][option];
    }

    @Override
    public double extend(int option, int[] state) {
        double score = scores[state[0]][option];
        state[0] = option + 1;
        return score;
    }

    @Override
    public double finish(int[] state) {
        return scores[state[0]][options.size()];
    }

    List<Option> optionsOf(int[] path) {
        return Arrays.stream(path).mapToObj(options::get).toList();
    }

    double score(int[] path) {
        int[] state = start();
        double sum = 0;
        for (int option : path) {
            sum += extend(option, state);
        }
        return sum + finish(state);
    }

    /** Every cover by options that have positions, best first; with {@code inOrder}, only from left to right. */
    List<int[]> covers(boolean inOrder) {
        List<int[]> covers = new ArrayList<>();
        enumerate(new int[0], 0, inOrder, covers);
        covers.sort(Comparator.comparingDouble(this::score).reversed());
        return covers;
    }

    private void enumerate(int[] path, int covered, boolean inOrder, List<int[]> covers) {
        if (covered == (1 << length) - 1) {
            covers.add(path);
        }
        for (int option = 0; option < options.size(); option++) {
            int mask = Arrays.stream(options.get(option).positions())
                    .map(at -> 1 << at)
                    .sum();
            if (mask != 0 && (mask & covered) == 0 && (!inOrder || (mask & (covered + 1)) != 0)) {
                int[] longer = Arrays.copyOf(path, path.length + 1);
                longer[path.length] = option;
                enumerate(longer, covered | mask, inOrder, covers);
            }
        }
    }
}
