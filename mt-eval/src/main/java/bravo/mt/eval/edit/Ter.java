package bravo.mt.eval.edit;

import bravo.mt.api.Plugin;
import bravo.mt.api.Setting;
import bravo.mt.eval.overlap.Tokenization;
import java.util.Map;

/** Translation edit rate (Snover et al. 2006). The defaults are sacreBLEU's. */
@Plugin(name = "ter", description = "Words to insert, delete or replace and phrases to move, as in sacreBLEU")
public record Ter(
        @Setting("Compare in lower case") boolean lowercase,

        @Setting("How words are found; none splits at spaces")
        Tokenization tokenization,

        @Setting("Keep punctuation") boolean punctuation)
        implements EditRate {
    public Ter() {
        this(true, Tokenization.NONE, true);
    }

    @Override
    public Map<String, Number> scores(double[] sum) {
        return Map.of("ter", EditRate.percent(sum));
    }

    @Override
    public int edits(int[] hypothesis, int[] reference) {
        return ShiftSearch.edits(hypothesis, reference);
    }
}
