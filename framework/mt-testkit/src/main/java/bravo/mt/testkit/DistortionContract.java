package bravo.mt.testkit;

import static bravo.mt.testkit.Checks.require;

import bravo.mt.api.align.Distortion;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * Checks a {@link Distortion}: every placement has a cell, and the positions that one word may take share a
 * probability of at most 1. They may share less, as when a model gives some to jumps that would leave the sentence.
 */
public abstract class DistortionContract extends PluginContract<Distortion> {
    private static final List<Integer> LIMITS = List.of(1, 2, 7, 25);

    /** What a word's position is conditioned on. */
    private record Choice(int anchor, boolean first, int length, int limit) {
        int[] cells(Distortion distortion) {
            return IntStream.rangeClosed(first ? 1 : anchor + 1, length)
                    .map(position -> distortion.cell(position, anchor, first, length, limit))
                    .toArray();
        }
    }

    /** For a subclass, which JUnit makes. */
    protected DistortionContract() {
        super(Distortion.class);
    }

    @Test
    void everyPlacementHasACellInTheTable() {
        Distortion distortion = plugin();
        for (int limit : LIMITS) {
            int size = distortion.cells(limit);
            for (Choice choice : choices(distortion, limit)) {
                for (int cell : choice.cells(distortion)) {
                    require(
                            cell >= 0 && cell < size,
                            "cell() gives %d for %s, but cells() is %d; positions count from 1, and cells from 0",
                            cell,
                            choice,
                            size);
                }
            }
        }
    }

    @Test
    void countsOfZeroGiveAModelToStartFrom() {
        for (int limit : LIMITS) {
            requireProbabilities(new double[plugin().cells(limit)], limit, "counts of zero");
        }
    }

    @Test
    void theProbabilitiesOfAWordsPositionsSumToAtMostOne() {
        Distortion distortion = plugin();
        Random random = new Random(1);
        for (int limit : LIMITS) {
            double[] counts = new double[distortion.cells(limit)];
            for (Choice choice : choices(distortion, limit)) {
                for (int cell : choice.cells(distortion)) {
                    counts[cell] += 0.01 + 50 * Math.pow(random.nextDouble(), 8);
                }
            }
            requireProbabilities(counts, limit, "uneven counts");
        }
    }

    @Test
    void isSafeForManyThreads() throws Exception {
        Distortion distortion = plugin();
        int limit = 7;
        Callable<RecordedAnswers> ask = () -> {
            RecordedAnswers answers = new RecordedAnswers();
            choices(distortion, limit)
                    .forEach(choice -> answers.add(choice, Arrays.toString(choice.cells(distortion))));
            double[] counts = new Random(1).doubles(distortion.cells(limit)).toArray();
            return answers.addEach("normalize()", distortion.normalize(counts, limit));
        };
        RecordedAnswers.requireSameFromManyThreads(ask, ask);
    }

    private void requireProbabilities(double[] counts, int limit, String given) {
        Distortion distortion = plugin();
        double[] table = distortion.normalize(counts, limit);
        require(
                table.length == counts.length,
                "normalize() gives %d numbers for %d cells",
                table.length,
                counts.length);
        for (Choice choice : choices(distortion, limit)) {
            double[] shares = Arrays.stream(choice.cells(distortion))
                    .mapToDouble(cell -> table[cell])
                    .toArray();
            double sum = Arrays.stream(shares).sum();
            require(
                    Arrays.stream(shares).allMatch(share -> share >= 0) && sum > 0 && sum <= 1 + 1e-6,
                    "from %s, the positions for %s get %s, in all %s; make them sum to 1, or to less but above 0",
                    given,
                    choice,
                    Arrays.toString(shares),
                    sum);
        }
    }

    private static List<Choice> choices(Distortion distortion, int limit) {
        List<Choice> choices = new ArrayList<>();
        boolean chained = distortion.chained();
        for (int length = 1; length <= limit; length++) {
            for (int anchor = chained ? 0 : 1; anchor <= (chained ? length : limit); anchor++) {
                choices.add(new Choice(anchor, true, length, limit));
                if (chained && anchor > 0 && anchor < length) {
                    choices.add(new Choice(anchor, false, length, limit));
                }
            }
        }
        return choices;
    }
}
