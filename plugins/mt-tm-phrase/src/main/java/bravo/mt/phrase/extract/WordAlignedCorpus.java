package bravo.mt.phrase.extract;

import bravo.mt.api.Job;
import bravo.mt.api.Parallel;
import bravo.mt.api.align.AlignmentModel;
import bravo.mt.api.align.CorpusAlignment;
import bravo.mt.api.align.Link;
import bravo.mt.api.align.LinkProbabilities;
import bravo.mt.api.text.Corpus;
import bravo.mt.support.codec.BlockReader;
import bravo.mt.support.codec.ByteWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A corpus with its word alignments: one link set for each {@link LinkChoice} in the settings. */
record WordAlignedCorpus(AlignedSide source, AlignedSide target) {
    private static final int PAIRS_AT_ONCE = 512;
    private static final Comparator<Link> IN_ORDER =
            Comparator.comparingInt(Link::source).thenComparingInt(Link::target);

    static WordAlignedCorpus of(Corpus corpus, AlignmentModel model, ExtractionSettings settings, Job job) {
        WordAlignedCorpus aligned = new WordAlignedCorpus(
                new AlignedSide(corpus.source(), settings.linkSets()),
                new AlignedSide(corpus.target(), settings.linkSets()));
        CorpusAlignment alignment = model.over(corpus);
        int longest = Math.min(model.maxLength(), AlignedSide.MAX_SENTENCE);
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

    static WordAlignedCorpus read(byte[] block) {
        BlockReader in = new BlockReader(block);
        return new WordAlignedCorpus(new AlignedSide(in), new AlignedSide(in));
    }

    byte[] toArray() {
        ByteWriter out = new ByteWriter();
        source.write(out);
        target.write(out);
        return out.toArray();
    }

    /** The same corpus, seen from the other side. */
    WordAlignedCorpus swapped() {
        return new WordAlignedCorpus(target, source);
    }

    private void link(int pair, CorpusAlignment alignment, ExtractionSettings settings) {
        // Each call aligns anew, so the probabilities are asked for once, and only if they are needed.
        LinkProbabilities probabilities = settings.links().equals(List.of(LinkChoice.BEST))
                ? LinkProbabilities.certain(0, 0, List.of())
                : alignment.probabilities(pair);
        for (int linkSet = 0; linkSet < settings.linkSets(); linkSet++) {
            List<Link> links = new ArrayList<>(settings.links()
                    .get(linkSet)
                    .links(() -> alignment.links(pair), probabilities, settings.threshold()));
            links.sort(IN_ORDER);
            for (Link link : links) {
                int from = source.start(pair) + link.source();
                int to = target.start(pair) + link.target();
                source.link(linkSet, from, to);
                target.link(linkSet, to, from);
            }
        }
    }
}
