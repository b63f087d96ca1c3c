package bravo.mt.lm.store;

import bravo.mt.api.lm.LanguageModel;
import bravo.mt.api.store.StoredFormat;
import bravo.mt.api.text.Vocabulary;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A stored back-off model. A state is one int: the longest suffix of the history that bears on any next word. */
public final class NgramModel implements LanguageModel {
    static final StoredFormat FORMAT = new StoredFormat("n-gram model", 1);

    /** The number of sentences that {@link #scoreWords} interleaves. */
    private static final int LANES = 64;

    private final Vocabulary vocabulary;
    private final NgramTrie trie;
    private final int endWord;
    private final int startState;

    private NgramModel(Vocabulary vocabulary, NgramTrie trie) {
        this.vocabulary = vocabulary;
        this.trie = trie;
        endWord = trie.level(1).count() - 2;
        startState = trie.stateAfter(endWord + 1);
    }

    /** Checks a file and maps it. */
    public static NgramModel open(Path file) throws IOException {
        return FORMAT.read(file, in -> new NgramModel(in.readVocabulary(), new NgramTrie(in)));
    }

    /** The length of the longest n-grams. */
    public int order() {
        return trie.order();
    }

    /** The number of n-grams of a length. */
    public long count(int length) {
        return trie.level(length).count();
    }

    /** Gives the n-grams of a length, in the order in which {@link NgramWriter} takes them. */
    public void forEach(int length, NgramSink sink) throws IOException {
        TrieLevel level = trie.level(length);
        int[] words = new int[length];
        int[] prefixes = new int[length];
        for (int index = 0; index < level.count(); index++) {
            prefixes[length - 1] = index;
            words[length - 1] = level.word(index);
            for (int i = length - 2; i >= 0; i--) {
                TrieLevel shorter = trie.level(i + 1);
                while (shorter.firstFollower(prefixes[i] + 1) <= prefixes[i + 1]) {
                    prefixes[i]++;
                }
                words[i] = shorter.word(prefixes[i]);
            }
            sink.add(words, length, level.logProbability(index), level.logBackOff(index));
        }
    }

    @Override
    public Vocabulary vocabulary() {
        return vocabulary;
    }

    @Override
    public int stateSize() {
        return 1;
    }

    @Override
    public void start(int[] state, int at) {
        state[at] = startState;
    }

    @Override
    public void startAnywhere(int[] state, int at) {
        state[at] = NgramTrie.EMPTY;
    }

    @Override
    public float advance(int[] state, int at, int word) {
        return trie.advance(state, at, known(word));
    }

    @Override
    public float end(int[] state, int at) {
        return trie.advance(state, at, endWord);
    }

    /**
     * Scores up to {@link #LANES} sentences in step, a word of each at a time, so that their cache misses overlap. A
     * lane takes the next sentence when its own ends.
     */
    @Override
    public float[][] scoreWords(int[][] sentences) {
        float[][] scores = new float[sentences.length][];
        Arrays.setAll(scores, i -> new float[sentences[i].length + 1]);
        int lanes = Math.min(LANES, sentences.length);
        int[] sentenceOf = IntStream.range(0, lanes).toArray();
        int[] positions = new int[lanes];
        int[] words = new int[lanes];
        int[] states = new int[lanes];
        Arrays.fill(states, startState);
        QueryPrefetcher prefetcher = new QueryPrefetcher(trie, lanes);
        for (int waiting = lanes; lanes > 0; ) {
            for (int lane = 0; lane < lanes; lane++) {
                int[] sentence = sentences[sentenceOf[lane]];
                words[lane] = positions[lane] < sentence.length ? known(sentence[positions[lane]]) : endWord;
            }
            prefetcher.fetch(states, words, lanes);
            for (int lane = lanes - 1; lane >= 0; lane--) {
                scores[sentenceOf[lane]][positions[lane]++] = trie.advance(states, lane, words[lane]);
                if (words[lane] == endWord && waiting < sentences.length) {
                    sentenceOf[lane] = waiting++;
                    positions[lane] = 0;
                    states[lane] = startState;
                } else if (words[lane] == endWord) {
                    lanes--;
                    sentenceOf[lane] = sentenceOf[lanes];
                    positions[lane] = positions[lanes];
                    states[lane] = states[lanes];
                }
            }
        }
        return scores;
    }

    private int known(int word) {
        return word >= 0 && word < endWord ? word : Vocabulary.UNKNOWN;
    }
}
