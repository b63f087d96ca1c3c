package bravo.mt.translator.search;

import bravo.mt.api.search.Chart;
import bravo.mt.api.search.Option;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Forced decoding: a beam search for the best path whose output is a given sentence, such as the reference. */
final class ForcedDecoder {
    /** How many hypotheses are kept for each pair of output length and number of covered input words. */
    private static final int BEAM = 12;

    private final List<Option> options = new ArrayList<>();
    private final int inputLength;
    private final int outputLength;

    /** For each place in the output, and for its end, the options whose words stand there. */
    private final IntList[] starting;

    /** For each input word, the last place in the output where an option covers it, or -1. */
    private final int[] lastOutputPosition;

    private record Key(BitSet covered, IntList state) {}

    private record Hypothesis(
            BitSet covered,
            int[] state,
            double score,
            int option,
            @Nullable Hypothesis previous) {
        int[] path() {
            IntList path = new IntArrayList();
            for (Hypothesis each = this; each.previous != null; each = each.previous) {
                path.add(0, each.option);
            }
            return path.toIntArray();
        }
    }

    private ForcedDecoder(int inputLength, List<Option> proposed, List<String> output) {
        this.inputLength = inputLength;
        outputLength = output.size();
        starting = new IntList[outputLength + 1];
        Arrays.setAll(starting, place -> new IntArrayList());
        lastOutputPosition = new int[inputLength];
        Arrays.fill(lastOutputPosition, -1);
        Set<String> wanted = Set.copyOf(output);
        for (Option option : proposed) {
            if (wanted.containsAll(option.words())) {
                place(option, output);
            }
        }
    }

    /** The score of the best path found through some options to an output, or negative infinity if none is. */
    static double score(FeatureWeights features, List<String> input, List<Option> proposed, List<String> output) {
        ForcedDecoder decoder = new ForcedDecoder(input.size(), proposed, output);
        // Most references fail here, before any scorer is prepared.
        return decoder.mayReachEnd()
                ? decoder.search(new WeightedChart(features, input, decoder.options))
                : Double.NEGATIVE_INFINITY;
    }

    /** Indexes an option at each output position where its words occur, and keeps it if there is any. */
    private void place(Option option, List<String> output) {
        List<String> words = option.words();
        boolean fits = false;
        for (int place = 0; place + words.size() <= outputLength; place++) {
            if (output.subList(place, place + words.size()).equals(words)) {
                fits = true;
                starting[place].add(options.size());
                for (int position : option.positions()) {
                    lastOutputPosition[position] = Math.max(lastOutputPosition[position], place);
                }
            }
        }
        if (fits) {
            options.add(option);
        }
    }

    /** A quick necessary condition: the options can spell the output, and each input word has one that covers it. */
    private boolean mayReachEnd() {
        BitSet reached = new BitSet();
        reached.set(0);
        for (int place = 0; place >= 0; place = reached.nextSetBit(place + 1)) {
            for (int option : starting[place]) {
                reached.set(place + options.get(option).words().size());
            }
        }
        return reached.get(outputLength) && canCoverRest(new BitSet(), 0);
    }

    private boolean canCoverRest(BitSet covered, int place) {
        for (int open = covered.nextClearBit(0); open < inputLength; open = covered.nextClearBit(open + 1)) {
            if (lastOutputPosition[open] < place) {
                return false;
            }
        }
        return true;
    }

    private double search(WeightedChart chart) {
        // Every option leads to a later stack: more output words or, with as many, more input words.
        NavigableMap<Integer, Map<Key, Hypothesis>> stacks = new TreeMap<>();
        push(new Hypothesis(new BitSet(), chart.start(), 0, -1, null), 0, stacks);
        while (!stacks.isEmpty()) {
            int place = stacks.firstKey() / (inputLength + 1);
            List<Hypothesis> best = stacks.pollFirstEntry().getValue().values().stream()
                    .sorted(Comparator.comparingDouble(Hypothesis::score).reversed())
                    .limit(BEAM)
                    .toList();
            if (place == outputLength && best.get(0).covered.cardinality() == inputLength) {
                return best.stream()
                        .mapToDouble(each -> chart.rescore(each.path()))
                        .reduce(Double.NEGATIVE_INFINITY, Math::max);
            }
            best.forEach(hypothesis -> expand(hypothesis, place, chart, stacks));
        }
        return Double.NEGATIVE_INFINITY;
    }

    private void expand(Hypothesis from, int place, Chart chart, Map<Integer, Map<Key, Hypothesis>> stacks) {
        for (int index : starting[place]) {
            Option option = options.get(index);
            BitSet covered = (BitSet) from.covered.clone();
            Arrays.stream(option.positions()).forEach(covered::set);
            int added = covered.cardinality() - from.covered.cardinality();
            int next = place + option.words().size();
            if (added == option.positions().length && (added > 0 || next > place) && canCoverRest(covered, next)) {
                int[] state = from.state.clone();
                double score = from.score + chart.extend(index, state);
                if (score > Double.NEGATIVE_INFINITY) {
                    push(new Hypothesis(covered, state, score, index, from), next, stacks);
                }
            }
        }
    }

    private void push(Hypothesis hypothesis, int place, Map<Integer, Map<Key, Hypothesis>> stacks) {
        stacks.computeIfAbsent(
                        place * (inputLength + 1) + hypothesis.covered.cardinality(), stack -> new LinkedHashMap<>())
                .merge(
                        new Key(hypothesis.covered, IntList.of(hypothesis.state)),
                        hypothesis,
                        (old, fresh) -> fresh.score > old.score ? fresh : old);
    }
}
