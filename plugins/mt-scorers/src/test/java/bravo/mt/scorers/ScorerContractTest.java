package bravo.mt.scorers;

import bravo.mt.api.search.ScorerTrainer;
import bravo.mt.scorers.neural.JointModelTrainer;
import bravo.mt.testkit.ScorerContract;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

@ParameterizedClass
@MethodSource("plugins")
class ScorerContractTest extends ScorerContract {
    @Parameter
    ScorerTrainer plugin;

    static Stream<ScorerTrainer> plugins() {
        return ServiceLoader.load(ScorerTrainer.class).stream().map(ServiceLoader.Provider::get);
    }

    @Override
    protected ScorerTrainer plugin() {
        // Small networks and one round run the same code as the defaults, in a fraction of the time.
        return plugin instanceof JointModelTrainer joint
                ? new JointModelTrainer(
                        joint.networks(), 2, 1, 8, 40, 1, 3000, joint.rate(), joint.dropout(), joint.seed())
                : plugin;
    }
}
