package bravo.mt.phrase.extract;

import it.unimi.dsi.fastutil.HashCommon;

/**
 * Turns a count in one shard into the count in the whole corpus. What is counted (a link, a word or a phrase) is
 * identified by a 64-bit hash, seeded with the constant for its kind.
 */
interface GlobalCounts {
    /** For a corpus that is not sharded, whose local counts are the totals. */
    GlobalCounts SINGLE_SHARD = (key, here) -> here;

    long LINK = 1L << 60;
    long GIVEN_WORD = 2L << 60;
    long TARGET_PHRASE = 3L << 60;
    long SOURCE_PHRASE = 4L << 60;

    long total(long key, long here);

    static long key(long prefix, long next) {
        return HashCommon.murmurHash3(prefix + next);
    }

    /** The key of the words {@code from..to}, inclusive. */
    static long key(long kind, AlignedSide side, int from, int to) {
        long key = kind;
        for (int position = from; position <= to; position++) {
            key = key(key, side.word(position));
        }
        return key;
    }
}
