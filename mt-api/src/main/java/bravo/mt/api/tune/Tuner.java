package bravo.mt.api.tune;

import bravo.mt.api.Job;
import bravo.mt.api.Kind;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Finds weights under which the best-scoring candidates are the ones that a metric likes. */
@Kind("tuner")
public interface Tuner {
    /**
     * Returns better weights. The same arguments and settings give the same weights.
     *
     * @param candidates for each sentence, one or more translations
     * @param weights where to start; not to be changed
     * @param objective the score of a sum of statistics, which is to be as high as possible
     */
    double[] tune(List<List<Candidate>> candidates, double[] weights, ToDoubleFunction<double[]> objective, Job job);
}
