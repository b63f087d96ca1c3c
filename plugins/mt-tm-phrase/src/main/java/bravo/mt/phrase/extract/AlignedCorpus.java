package bravo.mt.phrase.extract;

import bravo.mt.api.Job;
import bravo.mt.api.Parallel;
import bravo.mt.api.align.AlignmentModel;
import bravo.mt.api.align.CorpusAlignment;
import bravo.mt.api.align.Link;
import bravo.mt.api.align.LinkProbabilities;
import bravo.mt.api.text.Corpus;
import bravo.mt.support.codec.BlockReader;
import bravo.mt.support.codec.Bytes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A corpus with the links of each view. */
record AlignedCorpus(Side source, Side target) {
    private static final int PAIRS_AT_ONCE = 512;
    private static final Comparator<Link> IN_ORDER =
            Comparator.comparingInt(Link::source).thenComparingInt(Link::target);

    static AlignedCorpus of(Corpus corpus, AlignmentModel model, Extraction settings, Job job) {
        AlignedCorpus aligned = new AlignedCorpus(
                new Side(corpus.source(), settings.views()), new Side(corpus.target(), settings.views()));
        CorpusAlignment alignment = model.over(corpus);
        int longest = Math.min(model.maxLength(), Side.MAX_SENTENCE);
        try (Job.Progress progress = job.start("links for phrases", corpus.size())) {
            Parallel.forEach((corpus.size() + PAIRS_AT_ONCE - 1) / PAIRS_AT_ONCE, job.threads(), block -> {
                int end = Math.min(corpus.size(), (block + 1) * PAIRS_AT_ONCE);
                for (int pair = block * PAIRS_AT_ONCE; pair < end; pair++) {
                    if (Math.max(corpus.source().length(pair), corpus.target().length(pair)) <= longest) {
                        aligned.link(pair, alignment, settings);
                    }
                }
                progress.advance(end - block * PAIRS_AT_ONCE);
            });
        }
        return aligned;
    }

    static AlignedCorpus read(byte[] block) {
        BlockReader in = new BlockReader(block);
        return new AlignedCorpus(new Side(in), new Side(in));
    }

    byte[] toArray() {
        Bytes out = new Bytes();
        source.write(out);
        target.write(out);
        return out.toArray();
    }

    /** The same corpus, seen from the other side. */
    AlignedCorpus swapped() {
        return new AlignedCorpus(target, source);
    }

    private void link(int pair, CorpusAlignment alignment, Extraction settings) {
        // Each call aligns anew, so the probabilities are asked for once, and only if they are needed.
        LinkProbabilities probabilities = settings.links().equals(List.of(LinkChoice.BEST))
                ? LinkProbabilities.certain(0, 0, List.of())
                : alignment.probabilities(pair);
        for (int view = 0; view < settings.views(); view++) {
            List<Link> links = new ArrayList<>(
                    settings.links().get(view).links(() -> alignment.links(pair), probabilities, settings.threshold()));
            links.sort(IN_ORDER);
            for (Link link : links) {
                int from = source.start(pair) + link.source();
                int to = target.start(pair) + link.target();
                source.link(view, from, to);
                target.link(view, to, from);
            }
        }
    }
}
