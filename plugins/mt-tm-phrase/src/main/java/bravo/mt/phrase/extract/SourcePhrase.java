package bravo.mt.phrase.extract;

import java.util.function.Consumer;

/** A node in the trie of all source phrases of a corpus, which is walked once. */
interface SourcePhrase {
    /** How often the corpus has it. */
    int occurrences();

    int lastWord();

    /** Counts its pairs. This comes before {@link #forEachLonger}. */
    SourceCounts counts();

    /** Visits the phrases that have one more word, by ascending word. */
    void forEachLonger(Consumer<SourcePhrase> visitor);
}
