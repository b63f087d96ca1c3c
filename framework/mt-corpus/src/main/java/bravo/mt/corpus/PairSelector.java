package bravo.mt.corpus;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Sorts the pairs of a corpus into those to train on, those to hold out and those to drop, wherever they are. */
public interface PairSelector {
    /** Drops the pairs that break a rule, each for its first fault. A pair with an empty side always does. */
    void clean(Cleaning rules, RawBitext heldOut) throws IOException;

    /** The number of different lines that are kept on the side that has fewer, counted up to some number. */
    int different(int most) throws IOException;

    /**
     * Takes sets of these sizes out of the training text, such that no two of them, nor one of them and what is left,
     * share a sentence. Pairs whose sentences stand nowhere else are drawn first, as they cost no other pair its place.
     */
    List<RawBitext> holdOut(List<Integer> sizes, long seed) throws IOException;

    /** A line that says what was dropped, if anything was. */
    Optional<String> summary() throws IOException;

    /** Writes the dropped pairs as TSV, each with its number, counted from 1, and its reason. */
    void writeDropped(Path file) throws IOException;
}
