package bravo.mt.scorers.lexical;

import bravo.mt.api.shard.ShardedCorpus;
import bravo.mt.api.text.Text;
import bravo.mt.api.text.Vocabulary;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Finds the words that get parameters of their own. */
final class CommonWords {
    private CommonWords() {}

    /** At most {@code count} words of a text, the commonest first. */
    static Vocabulary of(Text text, int count) {
        return of(sideOf(text), count);
    }

    static ShardedCorpus.Side sideOf(Text text) {
        return new ShardedCorpus.Side(
                text.vocabulary(),
                Arrays.stream(text.frequencies()).asLongStream().toArray());
    }

    static Vocabulary of(ShardedCorpus.Side side, int count) {
        long[] frequencies = side.frequencies();
        Vocabulary common = new Vocabulary();
        IntStream.range(Vocabulary.UNKNOWN + 1, frequencies.length)
                .filter(id -> frequencies[id] > 0)
                .boxed()
                .sorted(Comparator.comparingLong(id -> -frequencies[id]))
                .limit(count)
                .forEachOrdered(id -> common.add(side.vocabulary().word(id)));
        return common;
    }
}
