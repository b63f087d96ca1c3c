package bravo.mt.corpus.sentalign;

import java.util.stream.IntStream;

/**
 * Sentences that translate one another. Each side is a range, counted from 0 and without its end; one may be empty.
 *
 * @param confidence the posterior probability of exactly this bead
 */
public record Bead(int sourceFrom, int sourceTo, int targetFrom, int targetTo, double confidence) {
    /** Whether both sides have a sentence. */
    public boolean isPair() {
        return sourceFrom < sourceTo && targetFrom < targetTo;
    }

    /** The bead as in {@code [4]:[5, 6]}. */
    public String toText() {
        return IntStream.range(sourceFrom, sourceTo).boxed().toList() + ":"
                + IntStream.range(targetFrom, targetTo).boxed().toList();
    }
}
