package bravo.mt.pipeline.plan;

import bravo.mt.api.Setting;
import bravo.mt.api.text.Corpus;
import bravo.mt.api.text.Text;
import bravo.mt.api.text.Vocabulary;
import bravo.mt.corpus.RawBitexts;
import java.util.Arrays;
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

    /** The target side in its vocabulary. */
    public Text limitTarget(Text text) {
        return target == 0 ? text : text.in(commonest(text, target));
    }

    /** The pairs to train on, given a target side that is already limited. */
    public Corpus limitPairs(Corpus all) {
        Corpus pairs = covered ? RawBitexts.covered(all) : all;
        if (source == 0) {
            return pairs;
        }
        Corpus limited = new Corpus(pairs.source().in(commonest(pairs.source(), source)), pairs.target());
        return covered ? RawBitexts.covered(limited) : limited;
    }

    private static Vocabulary commonest(Text text, int size) {
        return commonest(
                text.vocabulary(),
                Arrays.stream(text.frequencies()).asLongStream().toArray(),
                size);
    }

    /** Of words that are equally common, the first to appear is kept. */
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
