package bravo.mt.pipeline.plan;

import bravo.mt.api.Setting;
import bravo.mt.api.text.Vocabulary;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Section 6 of the 1990 paper: only the commonest words are kept, and all others become the unknown word. */
public record VocabularyLimits(
        @Setting(value = "The number of source words; 0 for all", min = 0)
        int source,

        @Setting(value = "The number of target words; 0 for all", min = 0)
        int target,

        @Setting("Train the translation model only on pairs that lie within both vocabularies")
        boolean covered) {

    /** Whether every word is kept. */
    public boolean keepAll() {
        return source == 0 && target == 0;
    }

    /** The {@code size} most frequent words. Of words that are equally frequent, the first to appear is kept. */
    public static Vocabulary commonest(Vocabulary words, long[] frequencies, int size) {
        Vocabulary kept = new Vocabulary();
        IntStream.range(1, frequencies.length)
                .filter(word -> frequencies[word] > 0)
                .boxed()
                .sorted(Comparator.comparingLong(word -> -frequencies[word]))
                .limit(size)
                .forEach(word -> kept.add(words.word(word)));
        return kept;
    }
}
