package bravo.mt.api.align;

import bravo.mt.api.text.Corpus;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** What an {@link Aligner} has learned. Safe for many threads. */
public interface AlignmentModel {
    /** The best links of a pair, whose words need not have been seen; none if a side is empty or too long. */
    List<Link> align(List<String> source, List<String> target);

    /** How probable each link of a pair is. By default the best links are certain, and all others impossible. */
    default LinkProbabilities probabilities(List<String> source, List<String> target) {
        return LinkProbabilities.certain(source.size(), target.size(), align(source, target));
    }

    /** Aligns the pairs of a corpus, in any vocabularies, on demand. A model may thus look each word up only once. */
    default CorpusAlignment over(Corpus corpus) {
        return new CorpusAlignment() {
            @Override
            public List<Link> links(int pair) {
                return align(corpus.source().words(pair), corpus.target().words(pair));
            }

            @Override
            public LinkProbabilities probabilities(int pair) {
                return AlignmentModel.this.probabilities(
                        corpus.source().words(pair), corpus.target().words(pair));
            }
        };
    }

    /**
     * Whether the model holds both directions. If not, it holds the forward one, in which each source word chooses at
     * most one target word; the reverse one then takes a second model, trained with the sides swapped.
     */
    default boolean bidirectional() {
        return false;
    }

    /** The most words on either side of a pair that gets links. */
    default int maxLength() {
        return Integer.MAX_VALUE;
    }

    /** What the model knows of a target word, if it has seen it. */
    Optional<LexiconEntry> lexicon(String targetWord);

    /** The aligner's own model, for a plugin that knows its class and reads its tables; this one may only wrap it. */
    default AlignmentModel unwrap() {
        return this;
    }

    /** Stores the model in an empty folder. */
    void save(Path folder) throws IOException;
}
