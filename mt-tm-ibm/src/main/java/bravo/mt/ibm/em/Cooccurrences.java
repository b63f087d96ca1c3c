package bravo.mt.ibm.em;

import bravo.mt.api.Parallel;
import bravo.mt.api.text.Corpus;
import bravo.mt.api.text.Text;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;

/**
 * Finds the pairs of words that occur in the same sentence pair. EM gives no others a count, so the tables hold no
 * others.
 */
final class Cooccurrences {
    private Cooccurrences() {}

    /** A row for each target word, and a last one for the null word, which is in every sentence. */
    static List<int[]> of(Corpus corpus, int threads) {
        int nullWord = corpus.target().vocabulary().size();
        List<IntArrayList> occurrences =
                Stream.generate(IntArrayList::new).limit(nullWord + 1L).toList();
        for (int pair = 0; pair < corpus.size(); pair++) {
            occurrences.get(nullWord).add(pair);
            for (int word : corpus.target().sentence(pair)) {
                occurrences.get(word).add(pair);
            }
        }
        return Parallel.map(nullWord + 1, threads, word -> words(corpus.source(), occurrences.get(word)));
    }

    private static int[] words(Text text, IntArrayList sentences) {
        BitSet words = new BitSet();
        for (int each = 0; each < sentences.size(); each++) {
            int sentence = sentences.getInt(each);
            for (int position = 0; position < text.length(sentence); position++) {
                words.set(text.word(sentence, position));
            }
        }
        return words.stream().toArray();
    }
}
