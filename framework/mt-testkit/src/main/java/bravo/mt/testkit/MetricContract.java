package bravo.mt.testkit;

import static bravo.mt.testkit.Checks.require;

import bravo.mt.api.corpus.LanguagePair;
import bravo.mt.api.eval.Knowledge;
import bravo.mt.api.eval.Metric;
import bravo.mt.api.eval.Segment;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * Checks a {@link Metric}: a row depends on its segment alone, scores are finite even for empty text, and a perfect
 * output is not ranked below nonsense.
 */
public abstract class MetricContract extends PluginContract<Metric> {
    private static final List<Segment> SEGMENTS = List.of(
            new Segment("le chien voit un chat", "the dog sees a cat", List.of("the dog sees a cat")),
            new Segment("Le chat noir dort.", "The cat black sleeps.", List.of("The black cat sleeps.", "A cat naps.")),
            new Segment("", "a book", List.of("this heavy book follows the slow train")),
            new Segment("oui", "yes yes yes yes yes yes", List.of("yes")),
            new Segment("le jardin", "", List.of("the garden")),
            new Segment("", "a tree", List.of("")),
            new Segment("", "", List.of("")),
            new Segment("?", "  \t", List.of("?")),
            new Segment("café", "café 東京 😀", List.of("Café 東京")));

    /** For a subclass, which JUnit makes. */
    protected MetricContract() {
        super(Metric.class);
    }

    @Test
    void everySegmentHasARowOfOneLength() throws IOException {
        double[][] rows = rows(plugin(), SEGMENTS);
        for (int each = 0; each < rows.length; each++) {
            require(
                    rows[each].length == rows[0].length
                            && Arrays.stream(rows[each]).allMatch(Double::isFinite),
                    "%s has the row %s; rows are summed, so each needs %d finite numbers, as the first has",
                    SEGMENTS.get(each),
                    Arrays.toString(rows[each]),
                    rows[0].length);
        }
        require(plugin().statistics(List.of()).length == 0, "statistics() gives rows for no segments");
    }

    @Test
    void aRowDependsOnItsSegmentAlone() {
        Metric metric = plugin();
        double[][] together = rows(metric, SEGMENTS);
        for (int each = 0; each < together.length; each++) {
            Segment segment = SEGMENTS.get(each);
            new RecordedAnswers()
                    .addEach(segment, together[each])
                    .requireSame(
                            new RecordedAnswers().addEach(segment, rows(metric, List.of(segment))[0]),
                            0,
                            "a segment has another row alone than among others; leave what needs them all to scores()");
        }
    }

    @Test
    void scoresAreFiniteEvenForEmptyText() {
        Metric metric = plugin();
        double[][] rows = rows(metric, SEGMENTS);
        requireFinite(metric, sum(rows), "all segments");
        for (int each = 0; each < rows.length; each++) {
            requireFinite(metric, rows[each], SEGMENTS.get(each));
            require(
                    Double.isFinite(metric.sentenceScore(rows[each])),
                    "sentenceScore() is not finite for %s",
                    SEGMENTS.get(each));
        }
    }

    @Test
    void scoresHaveOneHeadlineAndNamesThatNest() {
        Metric metric = plugin();
        double[][] rows = rows(metric, SEGMENTS);
        Set<String> names = metric.scores(sum(rows)).keySet();
        require(!names.isEmpty(), "scores() gives no score; put the headline first");
        for (String name : names) {
            require(
                    !name.isBlank() && names.stream().noneMatch(other -> other.startsWith(name + ".")),
                    "the score '%s' is blank, or is also the group of other scores in JSON; rename it",
                    name);
        }
        for (double[] row : rows) {
            require(
                    metric.scores(row).keySet().stream()
                            .findFirst()
                            .equals(names.stream().findFirst()),
                    "the first score is not always the same; put the headline first in a LinkedHashMap");
        }
    }

    @Test
    void aPerfectOutputIsNotRankedBelowNonsense() {
        Metric metric = plugin();
        double perfect = headline(metric, reference -> reference);
        double nonsense = headline(metric, reference -> reference.replaceAll("\\S", "q"));
        require(
                metric.higherIsBetter() ? perfect >= nonsense : perfect <= nonsense,
                "the references themselves score %s and nonsense %s, but higherIsBetter() is %s",
                perfect,
                nonsense,
                metric.higherIsBetter());
    }

    @Test
    void knowledgeKeepsTheLayoutOfRows() throws IOException {
        int length = rows(plugin(), SEGMENTS)[0].length;
        for (LanguagePair languages : List.of(ToyGrammar.LANGUAGES, LanguagePair.of(null, null))) {
            Metric informed = plugin().informedBy(new Knowledge(languages, Optional.empty()));
            for (double[] row : rows(informed, SEGMENTS)) {
                require(row.length == length, "informedBy() changes a row's length from %d to %d", length, row.length);
            }
        }
    }

    @Test
    void isSafeForManyThreads() throws Exception {
        Metric metric = plugin();
        Callable<RecordedAnswers> ask = () -> {
            double[] sum = sum(rows(metric, SEGMENTS));
            return new RecordedAnswers().addEach("the sum of rows", sum).add("scores()", metric.scores(sum));
        };
        RecordedAnswers.requireSameFromManyThreads(ask, ask);
    }

    private static void requireFinite(Metric metric, double[] row, Object what) {
        metric.scores(row.clone())
                .forEach((name, score) -> require(
                        score instanceof Long || (score instanceof Double value && Double.isFinite(value)),
                        "'%s' is %s for %s; give a finite Double or a Long, and mind a division by zero",
                        name,
                        score,
                        what));
    }

    private static double headline(Metric metric, UnaryOperator<String> output) {
        List<Segment> segments = new ArrayList<>();
        for (ToyGrammar.Pair pair : ToyGrammar.tests(10)) {
            String reference = String.join(" ", pair.target());
            segments.add(new Segment(String.join(" ", pair.source()), output.apply(reference), List.of(reference)));
        }
        return metric.scores(sum(rows(metric, segments)))
                .values()
                .iterator()
                .next()
                .doubleValue();
    }

    private static double[][] rows(Metric metric, List<Segment> segments) {
        double[][] rows = Checks.surviving("any segments, empty ones included", () -> metric.statistics(segments));
        require(rows.length == segments.size(), "%d segments got %d rows", segments.size(), rows.length);
        return rows;
    }

    private static double[] sum(double[][] rows) {
        return IntStream.range(0, rows[0].length)
                .mapToDouble(column ->
                        Arrays.stream(rows).mapToDouble(row -> row[column]).sum())
                .toArray();
    }
}
