package bravo.mt.example.engine;

import bravo.mt.api.memory.Memory;
import java.util.BitSet;
import java.util.List;

/** Finds chunks that differ from the input in more than members of equivalence classes. */
interface LooseMatcher {
    /** The matches, given which input words already have a good chunk and how many occurrences are wanted. */
    List<ChunkMatch> find(Memory memory, List<String> input, BitSet covered, int limit);
}
