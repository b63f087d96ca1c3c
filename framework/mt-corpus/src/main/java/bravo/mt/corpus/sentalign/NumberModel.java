package bravo.mt.corpus.sentalign;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Penalizes a bead whose sides both have numbers, but none in common. Among lines that differ only in their numbers,
 * as in a list of votes, nothing else tells the right pairs from shifted ones.
 */
final class NumberModel implements BeadModel {
    private static final Pattern DIGITS = Pattern.compile("\\p{Nd}+");
    private static final double CONFLICT = -4;

    /** For each sentence, a bit for each of its numbers, chosen by a hash. */
    private final long[] sourceNumbers;

    private final long[] targetNumbers;

    /** Takes each sentence's {@link #numbers}. */
    NumberModel(int[][] source, int[][] target) {
        sourceNumbers = Arrays.stream(source).mapToLong(NumberModel::bits).toArray();
        targetNumbers = Arrays.stream(target).mapToLong(NumberModel::bits).toArray();
    }

    @Override
    public double score(int source, int sources, int target, int targets) {
        long here = union(sourceNumbers, source, sources);
        long there = union(targetNumbers, target, targets);
        return here != 0 && there != 0 && (here & there) == 0 ? CONFLICT : 0;
    }

    /** Whether a bead's numbers conflict. */
    boolean conflict(Bead bead) {
        int sources = bead.sourceTo() - bead.sourceFrom();
        return score(bead.sourceFrom(), sources, bead.targetFrom(), bead.targetTo() - bead.targetFrom()) < 0;
    }

    private static long union(long[] numbers, int from, int count) {
        long union = 0;
        for (int i = from; i < from + count; i++) {
            union |= numbers[i];
        }
        return union;
    }

    private static long bits(int[] numbers) {
        return Arrays.stream(numbers)
                .mapToLong(value -> 1L << ((value * 0x9e3779b1) >>> 26))
                .reduce(0, (some, more) -> some | more);
    }

    /** Each sentence's numbers, sorted, and by value, so that their script and leading zeros do not matter. */
    static int[][] numbers(List<String> sentences) {
        return sentences.stream().map(each -> numbers(each).sorted().toArray()).toArray(int[][]::new);
    }

    private static IntStream numbers(String sentence) {
        return DIGITS.matcher(sentence)
                .results()
                .mapToInt(run ->
                        run.group().codePoints().reduce(0, (value, digit) -> 10 * value + Character.digit(digit, 10)));
    }
}
