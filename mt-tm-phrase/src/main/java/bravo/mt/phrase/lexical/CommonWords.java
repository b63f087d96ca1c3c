package bravo.mt.phrase.lexical;

import bravo.mt.api.text.Text;
import bravo.mt.api.text.Vocabulary;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Finds the words that get parameters of their own. */
final class CommonWords {
    private CommonWords() {}

    /** At most {@code count} words of a text, the commonest first. */
    static Vocabulary of(Text text, int count) {
        int[] frequencies = text.frequencies();
        Vocabulary common = new Vocabulary();
        IntStream.range(Vocabulary.UNKNOWN + 1, frequencies.length)
                .filter(id -> frequencies[id] > 0)
                .boxed()
                .sorted(Comparator.comparingInt(id -> -frequencies[id]))
                .limit(count)
                .forEachOrdered(id -> common.add(text.vocabulary().word(id)));
        return common;
    }
}
