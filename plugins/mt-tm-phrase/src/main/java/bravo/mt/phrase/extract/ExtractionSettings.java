package bravo.mt.phrase.extract;

import bravo.mt.api.text.Corpus;
import java.util.List;

/**
 * Which phrase pairs are extracted from a corpus.
 *
 * @param links the ways of aligning that are used at once; each gives one <em>link set</em>
 * @param threshold for {@link LinkChoice#POSTERIOR}
 * @param maxLength the most words on either side
 * @param singletonLength the most words of a source phrase that the corpus has only once
 * @param keep the most translations of a source phrase
 * @param hierarchical whether orientation is relative to an adjacent block of any size, or to a word
 */
public record ExtractionSettings(
        List<LinkChoice> links, double threshold, int maxLength, int singletonLength, int keep, boolean hierarchical) {
    int linkSets() {
        return links.size();
    }

    /** About the most memory that training takes beside the corpus and the aligner, in bytes. */
    public long memory(Corpus corpus) {
        long source = corpus.source().tokens() + corpus.size();
        long target = corpus.target().tokens() + corpus.size();
        long rows = (source + target) * AlignedSide.width(linkSets()) * Integer.BYTES;
        // A source word has its occurrence in the index, and its share of the lexicon and of the largest blocks.
        return rows + target * maxLength * Character.BYTES + source * 32;
    }
}
