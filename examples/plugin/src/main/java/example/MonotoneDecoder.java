package example;

import bravo.mt.api.Plugin;
import bravo.mt.api.Setting;
import bravo.mt.api.search.Chart;
import bravo.mt.api.search.Decoder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Beam search from left to right, with no reordering. Stack {@code n} holds the hypotheses that cover the first {@code
 * n} input words. Options with a gap or with no input words are not used, and hypotheses are not recombined.
 */
@Plugin(name = "monotone", description = "Beam search that keeps the order of the input")
public record MonotoneDecoder(
        @Setting(value = "The most hypotheses kept in a stack", min = 1)
        int beam) implements Decoder {
    public MonotoneDecoder() {
        this(20);
    }

    private record Hypothesis(int[] path, int[] state, double score) {
        Hypothesis extend(Chart chart, int option) {
            int[] longer = Arrays.copyOf(path, path.length + 1);
            longer[path.length] = option;
            int[] next = state.clone(); // The chart changes a state in place.
            return new Hypothesis(longer, next, score + chart.extend(option, next));
        }

        Hypothesis finish(Chart chart) {
            return new Hypothesis(path, state, score + chart.finish(state));
        }

        List<String> words(Chart chart) {
            return Arrays.stream(path)
                    .boxed()
                    .flatMap(option -> chart.options().get(option).words().stream())
                    .toList();
        }
    }

    @Override
    public List<int[]> search(Chart chart, int count) {
        List<List<Hypothesis>> stacks = Stream.<List<Hypothesis>>generate(ArrayList::new)
                .limit(chart.length() + 1L)
                .toList();
        stacks.get(0).add(new Hypothesis(new int[0], chart.start(), 0));
        for (int covered = 0; covered < chart.length(); covered++) {
            List<Hypothesis> kept =
                    bestFirst(stacks.get(covered).stream()).limit(beam).toList();
            stacks.get(covered).clear();
            for (int option = 0; option < chart.options().size(); option++) {
                int[] positions = chart.options().get(option).positions();
                if (isSpanFrom(covered, positions)) {
                    for (Hypothesis hypothesis : kept) {
                        stacks.get(covered + positions.length).add(hypothesis.extend(chart, option));
                    }
                }
            }
        }
        Set<List<String>> outputs = new HashSet<>();
        return bestFirst(stacks.get(chart.length()).stream().map(hypothesis -> hypothesis.finish(chart)))
                .filter(hypothesis -> outputs.add(hypothesis.words(chart)))
                .limit(count)
                .map(Hypothesis::path)
                .toList();
    }

    private static boolean isSpanFrom(int start, int[] positions) {
        int length = positions.length;
        return length > 0 && positions[0] == start && positions[length - 1] == start + length - 1;
    }

    private static Stream<Hypothesis> bestFirst(Stream<Hypothesis> hypotheses) {
        return hypotheses.sorted(Comparator.comparingDouble(Hypothesis::score).reversed());
    }
}
