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

/**
 * The baseline that a {@link LearnedPhrase} is compared with: for each span of the input, the best monotone translation
 * by the model's own engines, going by the options' estimated scores out of context.
 */
final class BaselineTranslations {
    /**
     * A sequence of options that covers a span: the sum of their estimated scores, their target words, and how many of
     * the options only copy an unknown word.
     */
    record Cover(double score, List<String> words, int copied) {
        Cover then(Cover next) {
            return new Cover(
                    score + next.score,
                    Stream.concat(words.stream(), next.words.stream()).toList(),
                    copied + next.copied);
        }
    }

    private static final Cover NONE = new Cover(Double.NEGATIVE_INFINITY, List.of(), 0);

    /** This table and {@link #best} are indexed by a span's start and end; {@code best} is filled on demand. */
    private final Cover[][] bestSingleOption;

    private final @Nullable Cover[][] best;

    private final List<List<Option>> covering;
    private final List<Set<String>> vocabularies;

    BaselineTranslations(List<String> input, Chart chart, TargetWordStatistics targetStatistics) {
        bestSingleOption = new Cover[input.size()][input.size() + 1];
        best = new Cover[input.size()][input.size() + 1];
        covering = Stream.<List<Option>>generate(ArrayList::new)
                .limit(input.size())
                .toList();
        Stream.of(bestSingleOption).forEach(row -> Arrays.fill(row, NONE));
        for (int index = 0; index < chart.options().size(); index++) {
            Option option = chart.options().get(index);
            if (option instanceof LearnedPhrase) {
                continue;
            }
            for (int position : option.positions()) {
                covering.get(position).add(option);
            }
            if (!isContiguous(option)) {
                continue;
            }
            int from = option.positions()[0];
            int to = from + option.positions().length;
            double score = chart.estimate(index);
            if (score > bestSingleOption[from][to].score) {
                boolean copied =
                        option.words().equals(input.subList(from, to)) && !targetStatistics.knows(input.get(from));
                bestSingleOption[from][to] = new Cover(score, option.words(), copied ? 1 : 0);
            }
        }
        vocabularies = covering.stream()
                .map(options -> options.stream()
                        .flatMap(option -> option.words().stream())
                        .collect(Collectors.toSet()))
                .toList();
    }

    /** Whether an option covers one or more adjacent words. */
    static boolean isContiguous(Option option) {
        int[] positions = option.positions();
        return positions.length > 0 && positions[positions.length - 1] - positions[0] == positions.length - 1;
    }

    /** The model's options that cover a position. */
    List<Option> covering(int position) {
        return covering.get(position);
    }

    /** Whether one of the model's options that cover an input position has a target word. */
    boolean offers(int position, String word) {
        return vocabularies.get(position).contains(word);
    }

    Cover best(int from, int to) {
        Cover cover = best[from][to];
        if (cover == null) {
            cover = bestSingleOption[from][to];
            for (int cut = from + 1; cut < to; cut++) {
                if (best(from, cut).score + bestSingleOption[cut][to].score > cover.score) {
                    cover = best(from, cut).then(bestSingleOption[cut][to]);
                }
            }
            best[from][to] = cover;
        }
        return cover;
    }
}
