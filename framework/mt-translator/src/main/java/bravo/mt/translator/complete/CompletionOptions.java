package bravo.mt.translator.complete;

import bravo.mt.api.search.Chart;
import bravo.mt.translator.search.ExtensibleChart;
import bravo.mt.translator.search.UnlinkedOption;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** A sentence's options, indexed by their positions and their first word, and the chart that scores them at present. */
final class CompletionOptions {
    private final ExtensibleChart charts;
    private final int length;

    /** For each position, the groups that start there. A group's moves cover the same positions, best first. */
    private final List<List<List<CompletionOption>>> groups = new ArrayList<>();

    private final List<CompletionOption> insertions = new ArrayList<>();
    private final NavigableMap<String, List<CompletionOption>> byFirstWord = new TreeMap<>();
    private final List<CompletionOption> drops = new ArrayList<>();
    private final int lasting;

    /** {@code runs[start][n]} is the best tiling of {@code n} positions by estimates; a row is made on demand. */
    private final double[][] runs;

    private Chart chart;
    private List<String> strayWords = List.of();

    CompletionOptions(ExtensibleChart charts) {
        this.charts = charts;
        chart = charts.withInsertions(strayWords);
        length = chart.length();
        lasting = chart.options().size();
        runs = new double[length][];
        Map<IntList, List<CompletionOption>> byPositions = new LinkedHashMap<>();
        for (int index = 0; index < lasting; index++) {
            CompletionOption move = CompletionOption.of(chart, index);
            if (move.option() instanceof UnlinkedOption) {
                drops.add(move);
                continue;
            }
            byPositions
                    .computeIfAbsent(IntList.of(move.positions()), key -> new ArrayList<>())
                    .add(move);
            if (!move.folded().isEmpty()) {
                byFirstWord
                        .computeIfAbsent(move.folded().get(0), key -> new ArrayList<>())
                        .add(move);
            }
        }
        IntStream.range(0, length).forEach(position -> groups.add(new ArrayList<>()));
        byPositions.forEach((positions, group) -> {
            group.sort(Comparator.comparingDouble(CompletionOption::estimate).reversed());
            if (positions.isEmpty()) {
                insertions.addAll(group);
            } else {
                groups.get(positions.getInt(0)).add(group);
            }
        });
    }

    int length() {
        return length;
    }

    Chart chart() {
        return chart;
    }

    /** Turns to a chart that can also insert these words, and returns the moves that do so. */
    List<CompletionOption> allowInsertions(List<String> words) {
        if (!words.equals(strayWords)) {
            chart = charts.withInsertions(words);
            strayWords = words;
        }
        return IntStream.range(0, words.size())
                .mapToObj(word -> CompletionOption.of(chart, lasting + word))
                .toList();
    }

    List<List<CompletionOption>> startingAt(int position) {
        return groups.get(position);
    }

    /** The engines' moves that cover nothing, best first. */
    List<CompletionOption> insertions() {
        return insertions;
    }

    /** The move that leaves a position untranslated, though no engine says so. */
    CompletionOption drop(int position) {
        return drops.get(position);
    }

    /** What makes a drop cost as much as its word was expected to, so that hard words are not the first to go. */
    double dropCost(BitSet covered, int position) {
        BitSet more = (BitSet) covered.clone();
        more.set(position);
        return futureCost(covered) - futureCost(more) - drop(position).estimate();
    }

    boolean isFixedByGlossary(int position) {
        return charts.isFixedByGlossary(position);
    }

    /** The moves whose first word is this one, folded. */
    List<CompletionOption> startingWith(String word) {
        return byFirstWord.getOrDefault(word, List.of());
    }

    /** The moves whose first word starts some folded letters, or starts with them. */
    List<CompletionOption> agreeingWith(String letters) {
        List<CompletionOption> found = new ArrayList<>();
        byFirstWord
                .subMap(letters.substring(0, 1), letters + Character.MAX_VALUE)
                .forEach((word, moves) -> {
                    if (word.startsWith(letters) || letters.startsWith(word)) {
                        found.addAll(moves);
                    }
                });
        return found;
    }

    /** A guess at the score of covering what is left. */
    double futureCost(BitSet covered) {
        double sum = 0;
        for (int start = covered.nextClearBit(0); start < length; ) {
            int next = covered.nextSetBit(start);
            int end = next < 0 ? length : next;
            sum += runsFrom(start)[end - start];
            start = covered.nextClearBit(end);
        }
        return sum;
    }

    private double[] runsFrom(int start) {
        if (runs[start] == null) {
            double[] best = new double[length - start + 1];
            Arrays.fill(best, 1, best.length, Double.NEGATIVE_INFINITY);
            for (int from = start; from < length; from++) {
                for (List<CompletionOption> group : groups.get(from)) {
                    int[] positions = group.get(0).positions();
                    int end = from + positions.length;
                    if (positions[positions.length - 1] == end - 1) {
                        best[end - start] = Math.max(
                                best[end - start],
                                best[from - start] + group.get(0).estimate());
                    }
                }
            }
            runs[start] = best;
        }
        return runs[start];
    }
}
