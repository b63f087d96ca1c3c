package bravo.mt.api.memory;

import java.util.List;

/** An engine that can say how much of an input its examples cover, as in Table 1 of R. Brown 1996. */
public interface ChunkCoverage {
    /** The counts for an input that the engine takes. */
    Counts coverage(List<String> input);

    /** How many input words are in a chunk that the memory has, in one that was aligned, and in one aligned well. */
    record Counts(int matched, int alignable, int good) {}
}
