package bravo.mt.example.engine;

import bravo.mt.api.memory.ChunkAligner;
import bravo.mt.example.dictionary.StoredDictionary;
import java.util.List;

/** What the engine needs to find options, apart from the memory. */
record ExampleResources(
        StoredDictionary dictionary,
        ChunkAligner aligner,
        List<LooseMatcher> loose,
        int occurrences,
        double maxPenalty) {}
