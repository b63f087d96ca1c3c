package bravo.mt.ibm.hmm.train;

import bravo.mt.api.Parallel;
import bravo.mt.api.store.StoredFormat;
import bravo.mt.api.text.Corpus;
import bravo.mt.api.text.Vocabulary;
import bravo.mt.ibm.hmm.text.Bitext;
import bravo.mt.ibm.hmm.text.Language;
import bravo.mt.ibm.hmm.text.Tokens;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/**
 * All that stays the same from round to round.
 *
 * @param sourceTypes the words of the corpus's source vocabulary
 * @param shares for each target stem, its share of all {@link Meetings}
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Languages(Language source, Language target, Tokens sourceTypes, Tokens targetTypes, double[] shares) {
    private static final StoredFormat FORMAT = new StoredFormat("hmm-languages", 1);

    public static Languages of(
            Census census, Vocabulary sourceWords, Vocabulary targetWords, int stemLength, int threads) {
        List<Language> both = Parallel.map(
                2,
                threads,
                side -> side == 0
                        ? Language.of(sourceWords, census.source(), stemLength)
                        : Language.of(targetWords, census.target(), stemLength));
        Language source = both.get(0);
        Language target = both.get(1);
        Tokens targetTypes = target.read(targetWords);
        double[] shares = new double[target.stemCount()];
        for (int word = 0; word < targetTypes.length(); word++) {
            shares[targetTypes.stems()[word]] += census.meetings()[word] / Meetings.UNIT / source.tokens();
        }
        return new Languages(source, target, source.read(sourceWords), targetTypes, shares);
    }

    /** Reads the training corpus, or a shard of it. */
    public Bitext read(Corpus corpus) {
        return new Bitext(corpus, sourceTypes, targetTypes);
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

    public static Languages load(Path file) throws IOException {
        return FORMAT.read(
                file,
                in -> new Languages(
                        Language.load(in), Language.load(in), Tokens.load(in), Tokens.load(in), in.readDoubles()));
    }
}
