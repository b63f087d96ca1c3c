package bravo.mt.example.engine;

import bravo.mt.api.memory.ChunkAligner;
import bravo.mt.example.dictionary.Lexicon;
import java.util.List;

/** All that the engine needs to find arcs, but for the memory. */
record Knowledge(Lexicon lexicon, ChunkAligner aligner, List<LooseMatcher> loose, int occurrences, double maxPenalty) {}
