package bravo.mt.pipeline.lm;

import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A model's score on some sentences, as KenLM counts it: sentence ends are tokens, and so are unknown words.
 *
 * @param log10 the decimal logarithm of the probability of all tokens
 * @param oovLog10 the part of that which the unknown words make up
 */
public record TextScore(long sentences, long tokens, long oov, double log10, double oovLog10) {
    static final TextScore NOTHING = new TextScore(0, 0, 0, 0, 0);

    TextScore plus(TextScore other) {
        return new TextScore(
                sentences + other.sentences,
                tokens + other.tokens,
                oov + other.oov,
                log10 + other.log10,
                oovLog10 + other.oovLog10);
    }

    /** The perplexity, which is 1 for no text. */
    public double perplexity() {
        return Math.pow(10, -log10 / Math.max(1, tokens));
    }

    public double perplexityWithoutOov() {
        return Math.pow(10, (oovLog10 - log10) / Math.max(1, tokens - oov));
    }

    /** The figures that are reported, by name. */
    public Map<String, Number> figures() {
        Map<String, Number> figures = new LinkedHashMap<>();
        figures.put("perplexity", perplexity());
        figures.put("tokens", tokens);
        figures.put("oov", oov);
        figures.put("perplexity-without-oov", perplexityWithoutOov());
        figures.put("sentences", sentences);
        figures.put("log10", log10);
        return figures;
    }
}
