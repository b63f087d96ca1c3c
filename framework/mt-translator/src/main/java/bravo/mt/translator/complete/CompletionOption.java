package bravo.mt.translator.complete;

import bravo.mt.api.search.Chart;
import bravo.mt.api.search.Option;
import java.util.List;

/**
 * An option as the search for a completion uses it.
 *
 * @param index its place in the chart
 * @param folded its words as they are compared with what is typed
 */
record CompletionOption(int index, Option option, List<String> folded, double estimate) {
    static CompletionOption of(Chart chart, int index) {
        Option option = chart.options().get(index);
        return new CompletionOption(
                index,
                option,
                option.words().stream().map(TypedTextRules::fold).toList(),
                finite(chart.estimate(index)));
    }

    /** A score with a heavy penalty in place of negative infinity, since a translator may type the impossible. */
    static double finite(double score) {
        return Math.max(score, -1000);
    }

    int[] positions() {
        return option.positions();
    }
}
