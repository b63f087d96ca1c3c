package bravo.mt.example.engine;

import bravo.mt.api.memory.ChunkAligner;
import bravo.mt.example.dictionary.StoredDictionary;
import java.util.List;

/** All that the engine needs to find arcs, but for the memory. */
record ExampleResources(
        StoredDictionary lexicon, ChunkAligner aligner, List<LooseMatcher> loose, int occurrences, double maxPenalty) {}
