package bravo.mt.eval.edit;

import bravo.mt.api.Plugin;
import bravo.mt.api.Setting;
import bravo.mt.api.eval.Metric;
import bravo.mt.api.eval.Segment;
import bravo.mt.eval.overlap.Tokenization;
import java.util.List;
import java.util.Map;

/** Translation edit rate (Snover et al. 2006). The defaults are sacreBLEU's. */
@Plugin(name = "ter", description = "Words to insert, delete or replace and phrases to move, as in sacreBLEU")
public record Ter(
        @Setting("Compare in lower case") boolean lowercase,

        @Setting("How words are found; none splits at spaces")
        Tokenization tokenization,

        @Setting("Keep punctuation") boolean punctuation)
        implements Metric {
    public Ter() {
        this(true, Tokenization.NONE, true);
    }

    @Override
    public double[][] statistics(List<Segment> segments) {
        return new EditRate(lowercase, tokenization, punctuation).statistics(segments, ShiftSearch::edits);
    }

    @Override
    public Map<String, Number> scores(double[] sum) {
        return Map.of("ter", EditRate.percent(sum));
    }

    @Override
    public boolean higherIsBetter() {
        return false;
    }

    @Override
    public String signature() {
        return new EditRate(lowercase, tokenization, punctuation).signature();
    }
}
