package bravo.mt.api.eval;

import bravo.mt.api.Kind;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/**
 * A measure of translation quality: sufficient statistics for each segment, and a function of their sum. Corpus scores,
 * sentence scores, tuning and resampling all rest on these two.
 */
@Kind("metric")
public interface Metric {
    /**
     * One row for each segment, all of one length. A row depends on its segment alone, since several threads may each
     * ask for a part of a test set.
     */
    double[][] statistics(List<Segment> segments) throws IOException;

    /**
     * The named scores of a sum of rows, the main score first. Percentages are doubles and counts are longs; all are
     * finite. A name with a dot, such as {@code categories.wrong}, is nested in JSON.
     */
    Map<String, Number> scores(double[] sum);

    /** The main score of one segment's row. */
    default double sentenceScore(double[] row) {
        return scores(row).values().iterator().next().doubleValue();
    }

    /** False if the main score is an error rate, such as TER. */
    default boolean higherIsBetter() {
        return true;
    }

    /** False if it compares the output with its source. It is then given sources, and perhaps no references. */
    default boolean needsReferences() {
        return true;
    }

    /** The settings that two scores must share to be comparable, as in {@code case:mixed|tok:13a}; empty if none. */
    default String signature() {
        return "";
    }

    /** A metric that draws on the languages and models, where they are of use to it. Its rows keep their layout. */
    default Metric informedBy(Knowledge knowledge) throws IOException {
        return this;
    }
}
