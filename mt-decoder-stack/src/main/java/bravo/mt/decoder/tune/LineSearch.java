package bravo.mt.decoder.tune;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Och's (2003) exact line search. Along a line in weight space the objective is piecewise constant: it changes only
 * where some sentence's highest-scoring candidate does.
 */
final class LineSearch {
    /** Changes that are closer than this differ only by rounding, and no weights lie safely between them. */
    private static final double NARROWEST = 1e-7;
    /** How far beyond the outermost change a step goes. */
    private static final double BEYOND = 0.1;

    private LineSearch() {}

    /** A distance along the line, and the objective there. */
    record Point(double distance, double value) {}

    /** At this distance along the line, candidate {@code to} overtakes {@code from} as a sentence's best. */
    private record Change(double distance, SentenceCandidates sentence, int from, int to) {}

    /** The middle of the best interval of the line {@code weights + distance * direction}; on a tie, the nearest. */
    static Point best(TuningProblem problem, double[] weights, double[] direction) {
        double[] sum = new double[problem.sentences().get(0).statistics(0).length];
        List<Change> changes = new ArrayList<>();
        for (SentenceCandidates sentence : problem.sentences()) {
            WeightVectors.add(sum, 1, sentence.statistics(envelope(sentence, weights, direction, changes)));
        }
        changes.sort(Comparator.comparingDouble(Change::distance));
        Point best = new Point(
                changes.isEmpty() ? 0 : changes.get(0).distance() - BEYOND,
                problem.objective().applyAsDouble(sum));
        for (int index = 0; index < changes.size(); index++) {
            Change change = changes.get(index);
            WeightVectors.add(sum, -1, change.sentence().statistics(change.from()));
            WeightVectors.add(sum, 1, change.sentence().statistics(change.to()));
            double end =
                    index + 1 < changes.size() ? changes.get(index + 1).distance() : change.distance() + 2 * BEYOND;
            if (end - change.distance() > NARROWEST) {
                Point here = new Point(
                        (change.distance() + end) / 2, problem.objective().applyAsDouble(sum));
                if (here.value() > best.value()
                        || (here.value() == best.value() && Math.abs(here.distance()) < Math.abs(best.distance()))) {
                    best = here;
                }
            }
        }
        return best;
    }

    /**
     * Walks the upper envelope of the candidates' scores, and returns the candidate at its far left. An envelope has
     * only a few pieces, so finding each next one by a scan is faster than sorting.
     */
    private static int envelope(
            SentenceCandidates sentence, double[] weights, double[] direction, List<Change> changes) {
        double[] heights = sentence.scores(weights);
        double[] slopes = sentence.scores(direction);
        int first = 0;
        for (int each = 1; each < slopes.length; each++) {
            if (slopes[each] < slopes[first] || (slopes[each] == slopes[first] && heights[each] > heights[first])) {
                first = each;
            }
        }
        for (int top = first; ; ) {
            int next = top;
            double nearest = Double.POSITIVE_INFINITY;
            for (int each = 0; each < slopes.length; each++) {
                if (slopes[each] > slopes[top]) {
                    double crossing = (heights[top] - heights[each]) / (slopes[each] - slopes[top]);
                    if (crossing < nearest) {
                        nearest = crossing;
                        next = each;
                    }
                }
            }
            if (next == top) {
                return first;
            }
            changes.add(new Change(nearest, sentence, top, next));
            top = next;
        }
    }
}
