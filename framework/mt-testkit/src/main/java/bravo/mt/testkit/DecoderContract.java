package bravo.mt.testkit;

import static bravo.mt.testkit.Checks.require;

import bravo.mt.api.search.Chart;
import bravo.mt.api.search.Decoder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * Checks a {@link Decoder} on tiny charts: every path covers the input once, no two have the same words, and the search
 * finds what brute force finds. Give it settings under which it prunes nothing on three words, and may reorder them
 * freely or not at all.
 */
public abstract class DecoderContract extends PluginContract<Decoder> {
    private static final int CHARTS = 12;

    /** For a subclass, which JUnit makes. */
    protected DecoderContract() {
        super(Decoder.class);
    }

    @Test
    void pathsCoverEveryPositionOnce() {
        for (TinyChart chart : awkwardCharts()) {
            for (int[] path : search(chart, 10)) {
                require(
                        SampleOption.coverOnce(chart.optionsOf(path), chart.length()),
                        "the path %s does not cover each of %d positions once",
                        chart.optionsOf(path).stream()
                                .map(SampleOption::describe)
                                .toList(),
                        chart.length());
            }
        }
    }

    @Test
    void thereAreOneToCountPathsWithDifferentWords() {
        for (TinyChart chart : awkwardCharts()) {
            for (int count : List.of(1, 3, 30)) {
                List<List<String>> outputs = search(chart, count).stream()
                        .map(path -> SampleOption.wordsOf(chart.optionsOf(path)))
                        .toList();
                require(
                        !outputs.isEmpty()
                                && outputs.size() <= count
                                && Set.copyOf(outputs).size() == outputs.size(),
                        "a search for %1$d paths gave %2$s; give 1 to %1$d, no two with the same words",
                        count,
                        outputs);
            }
        }
    }

    @Test
    void findsWhatBruteForceFinds() {
        List<String> missedFreely = new ArrayList<>();
        List<String> missedInOrder = new ArrayList<>();
        for (int seed = 0; seed < CHARTS; seed++) {
            TinyChart chart = new TinyChart(1 + seed % 3, seed, false);
            // The best need not come first, since rerank() may order by more than the score.
            double found =
                    search(chart, 100).stream().mapToDouble(chart::score).max().orElse(Double.NaN);
            for (boolean inOrder : List.of(false, true)) {
                double best = chart.score(chart.covers(inOrder).get(0));
                if (!Checks.close(found, best, 1e-6)) {
                    (inOrder ? missedInOrder : missedFreely).add(found + " for " + best);
                }
            }
        }
        require(
                missedFreely.isEmpty() || missedInOrder.isEmpty(),
                "on up to three words, the search finds other scores than brute force: %s; add Chart.finish(),"
                        + " copy a state before extending it, and merge only equal states with equal coverage",
                missedFreely);
    }

    @Test
    void pathsComeBestFirst() {
        for (int seed = 0; seed < CHARTS; seed++) {
            TinyChart chart = new TinyChart(2, seed, false);
            List<int[]> paths = search(chart, 100);
            List<int[]> ranked = plugin().rerank(
                            chart,
                            paths,
                            paths.stream().mapToDouble(chart::score).toArray());
            require(
                    Arrays.deepEquals(paths.toArray(), ranked.toArray()),
                    "search() gives %s, but rerank() of these by their own scores %s; give the same paths, best first",
                    Arrays.deepToString(paths.toArray()),
                    Arrays.deepToString(ranked.toArray()));
        }
    }

    @Test
    void isSafeForManyThreads() throws Exception {
        Decoder decoder = plugin();
        Callable<RecordedAnswers> ask = () -> {
            RecordedAnswers answers = new RecordedAnswers();
            awkwardCharts()
                    .forEach(chart -> answers.add(
                            "paths",
                            Arrays.deepToString(decoder.search(chart, 3).toArray())));
            return answers;
        };
        RecordedAnswers.requireSameFromManyThreads(ask, ask);
    }

    private List<int[]> search(Chart chart, int count) {
        return Checks.surviving("options of any shape, and impossible steps", () -> plugin().search(chart, count));
    }

    private static List<TinyChart> awkwardCharts() {
        return IntStream.rangeClosed(1, 4)
                .mapToObj(length -> new TinyChart(length, length, true))
                .toList();
    }
}
