package bravo.mt.eval.overlap;

import bravo.mt.api.Plugin;
import bravo.mt.api.Setting;
import bravo.mt.api.eval.Metric;
import bravo.mt.api.eval.Segment;
import java.util.List;
import java.util.Map;

/** chrF++ (Popović 2017): chrF with words and pairs of words. Its variants are settings of {@link Chrf}. */
@Plugin(name = "chrf++", description = "F-score of letter n-grams, words and pairs of words, as in sacreBLEU")
public record ChrfPlusPlus(@Setting("Compare in lower case") boolean lowercase) implements Metric {
    public ChrfPlusPlus() {
        this(false);
    }

    @Override
    public double[][] statistics(List<Segment> segments) {
        return chrf().statistics(segments);
    }

    @Override
    public Map<String, Number> scores(double[] sum) {
        return Map.of("chrf++", chrf().scores(sum).values().iterator().next());
    }

    @Override
    public String signature() {
        return chrf().signature();
    }

    private Chrf chrf() {
        return new Chrf(lowercase, 6, 2, 2, false);
    }
}
