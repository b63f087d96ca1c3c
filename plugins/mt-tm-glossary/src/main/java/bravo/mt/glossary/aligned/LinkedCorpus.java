package bravo.mt.glossary.aligned;

import bravo.mt.api.Job;
import bravo.mt.api.Parallel;
import bravo.mt.api.align.AlignmentModel;
import bravo.mt.api.align.CorpusAlignment;
import bravo.mt.api.align.Link;
import bravo.mt.api.text.Corpus;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** A corpus and its links. Side 0 is the source and side 1 the target; positions are those of a {@link IndexedText}. */
final class LinkedCorpus {
    private static final int BLOCK = 256;

    private final IndexedText[] sides;

    /** For each side and position, the first and the last position that it is linked to; 0 if there is none. */
    private final int[][] first;

    private final int[][] last;

    /** The pairs that repeat no earlier one. */
    private final BitSet fresh = new BitSet();

    private LinkedCorpus(Corpus corpus) {
        sides = new IndexedText[] {new IndexedText(corpus.source()), new IndexedText(corpus.target())};
        first = new int[][] {new int[sides[0].size()], new int[sides[1].size()]};
        last = new int[][] {new int[sides[0].size()], new int[sides[1].size()]};
        LongSet seen = new LongOpenHashSet();
        for (int pair = 0; pair < corpus.size(); pair++) {
            long source = Arrays.hashCode(corpus.source().sentence(pair));
            fresh.set(
                    pair,
                    seen.add((source << 32) + Arrays.hashCode(corpus.target().sentence(pair))));
        }
    }

    static LinkedCorpus of(Corpus corpus, AlignmentModel model, Job job) {
        LinkedCorpus linked = new LinkedCorpus(corpus);
        CorpusAlignment alignment = model.over(corpus);
        try (Job.Progress progress = job.start("linking words", corpus.size())) {
            Parallel.forEach((corpus.size() + BLOCK - 1) / BLOCK, job.threads(), block -> {
                int end = Math.min(corpus.size(), (block + 1) * BLOCK);
                for (int pair = block * BLOCK; pair < end; pair++) {
                    linked.add(pair, alignment.links(pair));
                }
                progress.advance(end - block * BLOCK);
            });
        }
        return linked;
    }

    IndexedText side(int side) {
        return sides[side];
    }

    int firstLink(int side, int at) {
        return first[side][at];
    }

    int lastLink(int side, int at) {
        return last[side][at];
    }

    /** Whether a source position is in a pair that repeats no earlier one. */
    boolean isInFirstCopy(int at) {
        return fresh.get(sides[0].sentenceAt(at));
    }

    private void add(int pair, List<Link> links) {
        for (Link link : links) {
            int source = sides[0].start(pair) + link.source();
            int target = sides[1].start(pair) + link.target();
            add(0, source, target);
            add(1, target, source);
        }
    }

    private void add(int side, int at, int other) {
        first[side][at] = first[side][at] == 0 ? other : Math.min(first[side][at], other);
        last[side][at] = Math.max(last[side][at], other);
    }
}
