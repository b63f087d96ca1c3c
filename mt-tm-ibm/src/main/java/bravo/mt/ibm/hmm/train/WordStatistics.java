package bravo.mt.ibm.hmm.train;

import bravo.mt.api.BadInputException;
import bravo.mt.api.Job;
import bravo.mt.api.text.Corpus;
import bravo.mt.ibm.hmm.text.StemmedBitext;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * Word counts from a first pass over the sentence pairs that the aligner can use. Those of a corpus's shards can be
 * added.
 *
 * @param source the frequency of each id of the source vocabulary
 * @param cooccurrences for each target id, the sum of its {@link StemCooccurrences} with all source words
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record WordStatistics(long pairs, long[] source, long[] target, long[] cooccurrences) {
    public static WordStatistics of(Corpus corpus, int[] pairs) {
        long[] source = new long[corpus.source().vocabulary().size()];
        long[] target = new long[corpus.target().vocabulary().size()];
        long[] cooccurrences = new long[target.length];
        for (int pair : pairs) {
            int sourceLength = corpus.source().length(pair);
            int targetLength = corpus.target().length(pair);
            for (int position = 0; position < sourceLength; position++) {
                source[corpus.source().word(pair, position)]++;
            }
            long met = sourceLength * StemCooccurrences.weight(targetLength);
            for (int position = 0; position < targetLength; position++) {
                int word = corpus.target().word(pair, position);
                target[word]++;
                cooccurrences[word] += met;
            }
        }
        return new WordStatistics(pairs.length, source, target, cooccurrences);
    }

    /** The numbers of the usable pairs from {@code from} up to {@code to}, or up to the corpus's end. */
    public static int[] usablePairs(Corpus corpus, int from, int to, int maxLength) {
        return IntStream.range(from, Math.min(to, corpus.size()))
                .filter(pair -> StemmedBitext.admits(
                        corpus.source().length(pair), corpus.target().length(pair), maxLength))
                .toArray();
    }

    /** Tells how many pairs of a corpus of this size are skipped, and refuses it if all are. */
    public void report(long size, int maxLength, Job job) {
        String skipped = String.format(
                Locale.ROOT,
                "%,d of %,d pairs, which have an empty side or more than %,d words on one",
                size - pairs,
                size,
                maxLength);
        if (pairs == 0) {
            throw new BadInputException("the aligner has nothing to train on after skipping " + skipped
                    + "; give it a sentence a line, or raise aligner.max-length");
        }
        if (pairs < size) {
            job.note("the aligner skips " + skipped);
        }
    }
}
