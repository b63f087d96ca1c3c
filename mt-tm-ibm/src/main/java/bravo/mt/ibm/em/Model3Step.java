package bravo.mt.ibm.em;

import bravo.mt.ibm.model3.HillClimber;
import bravo.mt.ibm.model3.Model3Parameters;
import bravo.mt.ibm.model3.SentencePair;
import java.util.Map;

/** A round of Model 3. Its alignments are too many to sum, so it counts the best one found and its neighbours. */
public final class Model3Step extends Step<Model3Step> {
    private final Model3Parameters parameters;
    private final Model3Estimator estimator;

    public Model3Step(Model3Parameters parameters, Model3Estimator estimator) {
        this.parameters = parameters;
        this.estimator = estimator;
    }

    /** The model that the round starts from. */
    public Model3Parameters parameters() {
        return parameters;
    }

    @Override
    Map<Table, Integer> cells() {
        return estimator.cells(parameters.translations().pairs());
    }

    @Override
    void count(int[] source, int[] target, ShardCounts counts) {
        SentencePair pair = new SentencePair(parameters.translations(), source, target);
        HillClimber climber = new HillClimber(parameters, pair);
        climber.climb();
        new Neighbourhood(parameters, pair, climber).count(counts);
    }

    @Override
    Model3Step normalize(Counts counts) {
        return new Model3Step(estimator.normalize(parameters.translations().pairs(), counts), estimator);
    }
}
