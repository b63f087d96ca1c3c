package bravo.mt.lm.store;

import bravo.mt.api.BadInputException;
import bravo.mt.api.text.Vocabulary;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;

/**
 * Gathers n-grams in memory, in any order and with any gaps, as ARPA files have them. A missing prefix gets the
 * probability that backing off gives it; a missing unigram gets the unknown word's, which is 1e-100 if it is missing
 * too. An n-gram that comes twice is a {@code BadInputException}.
 */
public final class UnsortedNgrams implements NgramSink {
    private static final float UNLISTED = (float) StrictMath.log(1e-100);
    /** Stands for the probability of an n-gram that only fills a gap. */
    private static final float GAP = Float.NaN;

    private final Vocabulary vocabulary;
    private final int order;
    /** Indexed by length minus 1. */
    private final NgramList[] lists;

    /** The vocabulary must be complete, since its size gives the boundaries' ids. */
    public UnsortedNgrams(Vocabulary vocabulary, int order) {
        this.vocabulary = vocabulary;
        this.order = order;
        lists = new NgramList[order];
        Arrays.setAll(lists, i -> new NgramList(i + 1));
    }

    @Override
    public void add(int[] words, int length, float logProbability, float logBackOff) {
        lists[length - 1].add(words, logProbability, logBackOff);
    }

    /** Sorts, fills the gaps, and writes the model. */
    public void write(Path file, StorageOptions storage) throws IOException {
        for (int length = order; length >= 1; length--) {
            fillGaps(length);
        }
        int[] words = new int[order];
        try (NgramWriter writer = new NgramWriter(file, vocabulary, order, storage)) {
            for (int length = 1; length <= order; length++) {
                NgramList list = lists[length - 1];
                for (int index = 0; index < list.size(); index++) {
                    if (index > 0 && list.compare(index, words, 0) == 0) {
                        throw listedTwice(words, length);
                    }
                    list.copyWords(index, words);
                    float listed = list.logProbability(index);
                    float logProbability = Float.isNaN(listed) ? backedOff(words, length) : listed;
                    writer.add(words, length, logProbability, list.logBackOff(index));
                }
            }
            writer.finish();
        }
    }

    /** Sorts the n-grams of a length, with those that the writer needs added. The longer ones are sorted already. */
    private void fillGaps(int length) {
        NgramList list = lists[length - 1];
        int wordCount = vocabulary.size() + 2;
        list.sort(wordCount);
        int listed = list.size();
        int needed = length == 1 ? wordCount : length < order ? lists[length].size() : 0;
        int[] words = new int[length + 1];
        int at = 0;
        for (int i = 0; i < needed; i++) {
            if (length == 1) {
                words[0] = i;
            } else {
                lists[length].copyWords(i, words);
            }
            while (at < listed && list.compare(at, words, 0) < 0) {
                at++;
            }
            boolean justAdded = list.size() > listed && list.compare(list.size() - 1, words, 0) == 0;
            if (!justAdded && (at == listed || list.compare(at, words, 0) != 0)) {
                list.add(words, GAP, 0);
            }
        }
        if (list.size() > listed) {
            list.sort(wordCount);
        }
    }

    private float backedOff(int[] words, int length) {
        float logBackOff = 0;
        for (int from = 0; from < length; from++) {
            NgramList list = lists[length - from - 1];
            int index = list.find(words, from);
            if (index != TrieLevel.ABSENT && !Float.isNaN(list.logProbability(index))) {
                return logBackOff + list.logProbability(index);
            }
            if (from < length - 1) {
                NgramList histories = lists[length - from - 2];
                int history = histories.find(words, from);
                logBackOff += history == TrieLevel.ABSENT ? 0 : histories.logBackOff(history);
            }
        }
        float unknown = lists[0].logProbability(Vocabulary.UNKNOWN);
        return logBackOff + (Float.isNaN(unknown) ? UNLISTED : unknown);
    }

    private BadInputException listedTwice(int[] words, int length) {
        String spelled = Arrays.stream(words, 0, length)
                .mapToObj(id -> id < vocabulary.size() ? vocabulary.word(id) : id == vocabulary.size() ? "</s>" : "<s>")
                .collect(Collectors.joining(" "));
        return new BadInputException("the n-gram \"" + spelled + "\" is listed twice; remove one of its entries");
    }
}
