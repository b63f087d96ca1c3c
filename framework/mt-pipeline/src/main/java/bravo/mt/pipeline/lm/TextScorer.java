package bravo.mt.pipeline.lm;

import bravo.mt.api.Parallel;
import bravo.mt.api.lm.LanguageModel;
import bravo.mt.api.text.Vocabulary;
import bravo.mt.io.LineReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Scores tokenized text as it streams by. The sums do not depend on the number of threads. */
public final class TextScorer {
    /** About a thousand sentences: enough to interleave, and few enough to stay in the cache. */
    private static final int BATCH_BYTES = 1 << 17;

    private static final double LN_10 = Math.log(10);

    private final LanguageModel model;
    private final boolean lowercase;

    public TextScorer(LanguageModel model, boolean lowercase) {
        this.model = model;
        this.lowercase = lowercase;
    }

    /** A word, or a sentence's end, with the decimal logarithm of its probability. */
    public record Token(String word, float log10, boolean oov) {}

    /** A sentence's score, and its words followed by its end. */
    public record Sentence(TextScore score, List<Token> tokens) {}

    /** The score of all remaining lines. */
    public TextScore score(LineReader lines, int threads) {
        TextScore[] total = {TextScore.NOTHING};
        Parallel.stream(batches(lines, BATCH_BYTES), threads, this::score, part -> total[0] = total[0].plus(part));
        return total[0];
    }

    /** The same, with each sentence handed on in turn as soon as its line has come. */
    public TextScore score(LineReader lines, Consumer<Sentence> sentences) {
        TextScore total = TextScore.NOTHING;
        for (Iterator<LineBatch> each = batches(lines, 1); each.hasNext(); ) {
            Sentence sentence = explain(each.next());
            sentences.accept(sentence);
            total = total.plus(sentence.score());
        }
        return total;
    }

    private TextScore score(LineBatch batch) {
        int[][] ids = cased(batch).ids(model.vocabulary());
        return sum(ids, model.scoreWords(ids));
    }

    private Sentence explain(LineBatch line) {
        int[][] ids = cased(line).ids(model.vocabulary());
        float[][] scores = model.scoreWords(ids);
        List<Token> tokens = new ArrayList<>();
        for (String word : line.words().get(0)) {
            int i = tokens.size();
            tokens.add(new Token(word, (float) (scores[0][i] / LN_10), ids[0][i] == Vocabulary.UNKNOWN));
        }
        tokens.add(new Token("</s>", (float) (scores[0][tokens.size()] / LN_10), false));
        return new Sentence(sum(ids, scores), tokens);
    }

    private LineBatch cased(LineBatch batch) {
        return lowercase ? batch.inLowerCase() : batch;
    }

    private static TextScore sum(int[][] ids, float[][] scores) {
        long tokens = 0;
        long oov = 0;
        double all = 0;
        double unknown = 0;
        for (int sentence = 0; sentence < ids.length; sentence++) {
            int[] words = ids[sentence];
            float[] logarithms = scores[sentence];
            for (int i = 0; i < words.length; i++) {
                all += logarithms[i];
                if (words[i] == Vocabulary.UNKNOWN) {
                    oov++;
                    unknown += logarithms[i];
                }
            }
            all += logarithms[words.length];
            tokens += logarithms.length;
        }
        return new TextScore(ids.length, tokens, oov, all / LN_10, unknown / LN_10);
    }

    private static Iterator<LineBatch> batches(LineReader lines, int bytes) {
        return Stream.generate(() -> {
                    try {
                        return LineBatch.read(lines, bytes);
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                })
                .takeWhile(batch -> batch.lines() > 0)
                .iterator();
    }
}
