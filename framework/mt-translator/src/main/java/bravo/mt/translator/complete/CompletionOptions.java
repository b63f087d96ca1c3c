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

/** A sentence's options, indexed by source position and by first word, with future costs and the current chart. */
final class CompletionOptions {
    private final ExtensibleChart extensibleChart;
    private final int length;

    /** For each position, the groups that start there. A group's options cover the same positions, best first. */
    private final List<List<List<CompletionOption>>> groups = new ArrayList<>();

    private final List<CompletionOption> insertions = new ArrayList<>();
    private final NavigableMap<String, List<CompletionOption>> byFirstWord = new TreeMap<>();
    private final List<CompletionOption> drops = new ArrayList<>();

    /** The number of options that every chart has. The insertions of unmatched words come after them. */
    private final int permanentCount;

    /**
     * {@code spans[start][n]} is the future cost of {@code n} positions from {@code start}. Rows are filled on demand.
     */
    private final double[][] spans;

    private Chart chart;
    private List<String> unmatchedWords = List.of();

    CompletionOptions(ExtensibleChart extensibleChart) {
        this.extensibleChart = extensibleChart;
        chart = extensibleChart.withInsertions(unmatchedWords);
        length = chart.length();
        permanentCount = chart.options().size();
        spans = new double[length][];
        Map<IntList, List<CompletionOption>> byPositions = new LinkedHashMap<>();
        for (int index = 0; index < permanentCount; index++) {
            CompletionOption candidate = CompletionOption.of(chart, index);
            if (candidate.option() instanceof UnlinkedOption) {
                drops.add(candidate);
                continue;
            }
            byPositions
                    .computeIfAbsent(IntList.of(candidate.positions()), key -> new ArrayList<>())
                    .add(candidate);
            if (!candidate.folded().isEmpty()) {
                byFirstWord
                        .computeIfAbsent(candidate.folded().get(0), key -> new ArrayList<>())
                        .add(candidate);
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

    /** Switches to a chart that can also insert these unmatched words, and returns the options that insert them. */
    List<CompletionOption> allowInsertions(List<String> words) {
        if (!words.equals(unmatchedWords)) {
            chart = extensibleChart.withInsertions(words);
            unmatchedWords = words;
        }
        return IntStream.range(0, words.size())
                .mapToObj(word -> CompletionOption.of(chart, permanentCount + word))
                .toList();
    }

    List<List<CompletionOption>> startingAt(int position) {
        return groups.get(position);
    }

    /** The engines' options that cover no source word, best first. */
    List<CompletionOption> insertions() {
        return insertions;
    }

    /** The option that leaves a source position untranslated, which no engine need have proposed. */
    CompletionOption drop(int position) {
        return drops.get(position);
    }

    /**
     * The extra cost that makes dropping a word as costly as its future cost. Without it, the search would gain by
     * dropping the words that are hardest to translate.
     */
    double dropCost(BitSet covered, int position) {
        BitSet more = (BitSet) covered.clone();
        more.set(position);
        return futureCost(covered) - futureCost(more) - drop(position).estimate();
    }

    boolean isFixedByGlossary(int position) {
        return extensibleChart.isFixedByGlossary(position);
    }

    /** The options whose first word, folded, is this one. */
    List<CompletionOption> startingWith(String word) {
        return byFirstWord.getOrDefault(word, List.of());
    }

    /** The options whose first word, folded, is a prefix of {@code letters} or has them as a prefix. */
    List<CompletionOption> agreeingWith(String letters) {
        List<CompletionOption> found = new ArrayList<>();
        byFirstWord
                .subMap(letters.substring(0, 1), letters + Character.MAX_VALUE)
                .forEach((word, options) -> {
                    if (word.startsWith(letters) || letters.startsWith(word)) {
                        found.addAll(options);
                    }
                });
        return found;
    }

    /** The future cost: an estimate of the score of translating the uncovered positions. */
    double futureCost(BitSet covered) {
        double sum = 0;
        for (int start = covered.nextClearBit(0); start < length; ) {
            int next = covered.nextSetBit(start);
            int end = next < 0 ? length : next;
            sum += spansFrom(start)[end - start];
            start = covered.nextClearBit(end);
        }
        return sum;
    }

    private double[] spansFrom(int start) {
        if (spans[start] == null) {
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
            spans[start] = best;
        }
        return spans[start];
    }
}
