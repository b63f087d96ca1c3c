package bravo.mt.translator.search;

import bravo.mt.api.search.Option;
import bravo.mt.api.search.Translation;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Finds the next best options for a part of a translation, which an explanation shows. */
final class AlternativeFinder {
    private static final int MAX_ALTERNATIVES = 3;

    private AlternativeFinder() {}

    /** The best other words for the positions of one step of a path, each judged with the rest of the path as it is. */
    static List<Translation.Alternative> of(WeightedChart chart, int[] path, int step) {
        Option chosen = chart.options().get(path[step]);
        double score = chart.rescore(path);
        int[] changed = path.clone();
        Map<List<String>, Double> differences = new LinkedHashMap<>();
        for (int index = 0; index < chart.options().size(); index++) {
            Option option = chart.options().get(index);
            if (Arrays.equals(option.positions(), chosen.positions())
                    && !option.words().equals(chosen.words())) {
                changed[step] = index;
                differences.merge(option.words(), chart.rescore(changed) - score, Math::max);
            }
        }
        return differences.entrySet().stream()
                .map(each -> new Translation.Alternative(each.getKey(), each.getValue()))
                .filter(each -> Double.isFinite(each.difference()))
                .sorted(Comparator.comparingDouble(Translation.Alternative::difference)
                        .reversed())
                .limit(MAX_ALTERNATIVES)
                .toList();
    }
}
