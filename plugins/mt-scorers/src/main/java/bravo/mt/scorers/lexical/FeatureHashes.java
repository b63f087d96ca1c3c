package bravo.mt.scorers.lexical;

import bravo.mt.api.align.Link;
import bravo.mt.api.text.Vocabulary;
import it.unimi.dsi.fastutil.HashCommon;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** Words and their combinations as 32-bit hashes, so that a model needs no vocabulary. Stored files depend on them. */
final class FeatureHashes {
    /** The hash of no words. */
    static final int EMPTY = 0;

    private static final int ENDING_LETTERS = 2;

    private static final long PRIME = 1_000_000_007;

    private FeatureHashes() {}

    static int join(int hash, int next) {
        return HashCommon.murmurHash3(hash * 0x9e3779b1 + next + 1);
    }

    static int word(String word) {
        int hash = EMPTY;
        for (int i = 0; i < word.length(); i++) {
            hash = join(hash, word.charAt(i));
        }
        return hash;
    }

    /** The hash of a word's last letters, which tell tense, number and part of speech in many languages. */
    static int ending(String word) {
        return word(word.substring(Math.max(0, word.length() - ENDING_LETTERS)));
    }

    /** The hash of each id's word. */
    static int[] all(Vocabulary vocabulary, ToIntFunction<String> hash) {
        return IntStream.range(0, vocabulary.size())
                .mapToObj(vocabulary::word)
                .mapToInt(hash)
                .toArray();
    }

    /** For each source word, the hash of its <em>rendering</em>: the target words linked to it, in their order. */
    static int[] renderings(int sourceLength, List<Link> links, IntUnaryOperator targetHash) {
        long[] ordered = new long[links.size()];
        for (int i = 0; i < ordered.length; i++) {
            ordered[i] =
                    (long) links.get(i).target() << Integer.SIZE | links.get(i).source();
        }
        Arrays.sort(ordered);
        int[] renderings = new int[sourceLength];
        for (long link : ordered) {
            int source = (int) link;
            renderings[source] = join(renderings[source], targetHash.applyAsInt((int) (link >>> Integer.SIZE)));
        }
        return renderings;
    }

    /** The pair that a pass of training takes at a step: a shuffle by a prime greater than any corpus. */
    static int shuffled(int step, int pairs) {
        return (int) (step * PRIME % pairs);
    }

    /** The inverse of {@link #shuffled}: the step at which each pair is taken. */
    static IntUnaryOperator steps(int pairs) {
        long inverse =
                BigInteger.valueOf(PRIME).modInverse(BigInteger.valueOf(pairs)).longValueExact();
        return pair -> (int) (pair * inverse % pairs);
    }
}
