package bravo.mt.config.step;

import bravo.mt.api.align.AlignmentModel;
import bravo.mt.api.align.CorpusAlignment;
import bravo.mt.api.align.LexiconEntry;
import bravo.mt.api.align.Link;
import bravo.mt.api.align.LinkProbabilities;
import bravo.mt.api.text.Corpus;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An alignment model that caches its links for one corpus, since several steps ask about the same pairs. */
public final class CachedAlignmentModel implements AlignmentModel {
    /** A link that is less probable than this in both directions is taken as impossible. */
    private static final double NEGLIGIBLE = 1e-3;

    private static final int STEPS = 0xffff;

    private final AlignmentModel model;
    private final Corpus corpus;
    private @Nullable Memory memory;

    public CachedAlignmentModel(AlignmentModel model, Corpus corpus) {
        this.model = model;
        this.corpus = corpus;
    }

    @Override
    public synchronized CorpusAlignment over(Corpus other) {
        if (!other.equals(corpus)) {
            return model.over(other);
        }
        if (memory == null) {
            memory = new Memory(model.over(corpus));
        }
        return memory;
    }

    @Override
    public List<Link> align(List<String> source, List<String> target) {
        return model.align(source, target);
    }

    @Override
    public LinkProbabilities probabilities(List<String> source, List<String> target) {
        return model.probabilities(source, target);
    }

    @Override
    public boolean bidirectional() {
        return model.bidirectional();
    }

    @Override
    public int maxLength() {
        return model.maxLength();
    }

    @Override
    public Optional<LexiconEntry> lexicon(String targetWord) {
        return model.lexicon(targetWord);
    }

    @Override
    public AlignmentModel unwrap() {
        return model.unwrap();
    }

    @Override
    public void save(Path folder) throws IOException {
        model.save(folder);
    }

    /**
     * Aligns a pair when it is first asked about. A link is kept as its cell, {@code source * targetLength + target},
     * and a probable one as its cell and then 16 bits for each direction.
     */
    private final class Memory implements CorpusAlignment {
        private final CorpusAlignment fresh;
        private final int[][] links = new int[corpus.size()][];
        private final int[][] probabilities = new int[corpus.size()][];
        private final Object[] locks = Stream.generate(Object::new).limit(1021).toArray();

        Memory(CorpusAlignment fresh) {
            this.fresh = fresh;
        }

        @Override
        public List<Link> links(int pair) {
            int width = corpus.target().length(pair);
            int[] cells = recall(links, pair, this::findLinks);
            List<Link> found = new ArrayList<>(cells.length);
            for (int cell : cells) {
                found.add(new Link(cell / width, cell % width));
            }
            return found;
        }

        @Override
        public LinkProbabilities probabilities(int pair) {
            int[] packed = recall(probabilities, pair, this::findProbabilities);
            int height = corpus.source().length(pair);
            int width = corpus.target().length(pair);
            float[] forward = new float[packed.length == 0 ? 0 : height * width];
            float[] reverse = new float[forward.length];
            for (int at = 0; at < packed.length; at += 2) {
                forward[packed[at]] = (packed[at + 1] >>> Short.SIZE) / (float) STEPS;
                reverse[packed[at]] = (packed[at + 1] & STEPS) / (float) STEPS;
            }
            return new LinkProbabilities(height, width, forward, reverse);
        }

        private int[] recall(int[][] known, int pair, IntConsumer find) {
            synchronized (locks[pair % locks.length]) {
                if (known[pair] == null) {
                    fresh.linksAndProbabilities(pair)
                            .ifPresentOrElse(both -> keep(pair, both), () -> find.accept(pair));
                }
                return known[pair];
            }
        }

        private void keep(int pair, Result both) {
            keepLinks(pair, both.links());
            probabilities[pair] = pack(both.probabilities());
        }

        private void findLinks(int pair) {
            keepLinks(pair, fresh.links(pair));
        }

        private void keepLinks(int pair, List<Link> found) {
            int width = corpus.target().length(pair);
            links[pair] = found.stream()
                    .mapToInt(link -> link.source() * width + link.target())
                    .toArray();
        }

        private void findProbabilities(int pair) {
            probabilities[pair] = pack(fresh.probabilities(pair));
        }
    }

    private static int[] pack(LinkProbabilities links) {
        IntList packed = new IntArrayList();
        for (int source = 0; source < links.sourceLength(); source++) {
            for (int target = 0; target < links.targetLength(); target++) {
                double forward = links.forward(source, target);
                double reverse = links.reverse(source, target);
                if (forward >= NEGLIGIBLE || reverse >= NEGLIGIBLE) {
                    packed.add(source * links.targetLength() + target);
                    packed.add(rounded(forward) << Short.SIZE | rounded(reverse));
                }
            }
        }
        return packed.toIntArray();
    }

    private static int rounded(double probability) {
        return (int) Math.min(STEPS, Math.round(probability * STEPS));
    }
}
