package bravo.mt.memory.learner;

import bravo.mt.api.search.Chart;
import bravo.mt.api.search.Option;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The best that the model's own engines make of each run of input words, out of context and in order. */
final class BaselineTranslations {
    /** Some options in a row: their estimated score, their words, and how many of those are unknown and copied. */
    record Cover(double score, List<String> words, int copied) {
        Cover then(Cover next) {
            return new Cover(
                    score + next.score,
                    Stream.concat(words.stream(), next.words.stream()).toList(),
                    copied + next.copied);
        }
    }

    private static final Cover NONE = new Cover(Double.NEGATIVE_INFINITY, List.of(), 0);

    /** Both are indexed by first position and end; the second is filled on demand. */
    private final Cover[][] single;

    private final @Nullable Cover[][] best;

    private final List<List<Option>> covering;
    private final List<Set<String>> vocabularies;

    BaselineTranslations(List<String> input, Chart chart, TargetWordStatistics familiarity) {
        single = new Cover[input.size()][input.size() + 1];
        best = new Cover[input.size()][input.size() + 1];
        covering = Stream.<List<Option>>generate(ArrayList::new)
                .limit(input.size())
                .toList();
        Stream.of(single).forEach(row -> Arrays.fill(row, NONE));
        for (int index = 0; index < chart.options().size(); index++) {
            Option option = chart.options().get(index);
            if (option instanceof LearnedPhrase) {
                continue;
            }
            for (int position : option.positions()) {
                covering.get(position).add(option);
            }
            if (!isRun(option)) {
                continue;
            }
            int from = option.positions()[0];
            int to = from + option.positions().length;
            double score = chart.estimate(index);
            if (score > single[from][to].score) {
                boolean copied = option.words().equals(input.subList(from, to)) && !familiarity.knows(input.get(from));
                single[from][to] = new Cover(score, option.words(), copied ? 1 : 0);
            }
        }
        vocabularies = covering.stream()
                .map(options -> options.stream()
                        .flatMap(option -> option.words().stream())
                        .collect(Collectors.toSet()))
                .toList();
    }

    /** Whether an option covers one or more adjacent words. */
    static boolean isRun(Option option) {
        int[] positions = option.positions();
        return positions.length > 0 && positions[positions.length - 1] - positions[0] == positions.length - 1;
    }

    /** The model's options that cover a position. */
    List<Option> covering(int position) {
        return covering.get(position);
    }

    /** Whether the model has a word in some option that covers a position. */
    boolean offers(int position, String word) {
        return vocabularies.get(position).contains(word);
    }

    Cover best(int from, int to) {
        Cover cover = best[from][to];
        if (cover == null) {
            cover = single[from][to];
            for (int cut = from + 1; cut < to; cut++) {
                if (best(from, cut).score + single[cut][to].score > cover.score) {
                    cover = best(from, cut).then(single[cut][to]);
                }
            }
            best[from][to] = cover;
        }
        return cover;
    }
}
