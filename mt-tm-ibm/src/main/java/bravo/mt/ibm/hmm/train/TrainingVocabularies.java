package bravo.mt.ibm.hmm.train;

import bravo.mt.api.Parallel;
import bravo.mt.api.store.StoredFormat;
import bravo.mt.api.text.Corpus;
import bravo.mt.api.text.Vocabulary;
import bravo.mt.ibm.hmm.text.StemmedBitext;
import bravo.mt.ibm.hmm.text.StemmedTokens;
import bravo.mt.ibm.hmm.text.StemmedVocabulary;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/**
 * The two vocabularies and the other data that stay the same in all rounds of training.
 *
 * @param sourceTypes the words of the corpus's source vocabulary
 * @param shares for each target stem, its share of all {@link StemCooccurrences}
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record TrainingVocabularies(
        StemmedVocabulary source,
        StemmedVocabulary target,
        StemmedTokens sourceTypes,
        StemmedTokens targetTypes,
        double[] shares) {
    private static final StoredFormat FORMAT = new StoredFormat("hmm-languages", 1);

    public static TrainingVocabularies of(
            WordStatistics statistics, Vocabulary sourceWords, Vocabulary targetWords, int stemLength, int threads) {
        List<StemmedVocabulary> both = Parallel.map(
                2,
                threads,
                side -> side == 0
                        ? StemmedVocabulary.of(sourceWords, statistics.source(), stemLength)
                        : StemmedVocabulary.of(targetWords, statistics.target(), stemLength));
        StemmedVocabulary source = both.get(0);
        StemmedVocabulary target = both.get(1);
        StemmedTokens targetTypes = target.read(targetWords);
        double[] shares = new double[target.stemCount()];
        for (int word = 0; word < targetTypes.length(); word++) {
            shares[targetTypes.stems()[word]] +=
                    statistics.cooccurrences()[word] / StemCooccurrences.UNIT / source.tokens();
        }
        return new TrainingVocabularies(source, target, source.read(sourceWords), targetTypes, shares);
    }

    /** Reads the training corpus, or a shard of it. */
    public StemmedBitext read(Corpus corpus) {
        return new StemmedBitext(corpus, sourceTypes, targetTypes);
    }

    public void save(Path file) throws IOException {
        FORMAT.write(file, out -> {
            source.write(out);
            target.write(out);
            sourceTypes.write(out);
            targetTypes.write(out);
            out.writeDoubles(shares);
        });
    }

    public static TrainingVocabularies load(Path file) throws IOException {
        return FORMAT.read(
                file,
                in -> new TrainingVocabularies(
                        StemmedVocabulary.load(in),
                        StemmedVocabulary.load(in),
                        StemmedTokens.load(in),
                        StemmedTokens.load(in),
                        in.readDoubles()));
    }
}
