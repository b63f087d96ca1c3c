package bravo.mt.testkit;

import bravo.mt.api.Job;
import bravo.mt.api.search.Scorer;
import bravo.mt.api.search.ScorerTrainer;
import bravo.mt.api.shard.ShardTrainer;
import bravo.mt.api.text.Corpus;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/**
 * Checks a {@link ScorerTrainer} and its {@link Scorer}: options of any shape get scores, all that came before is in
 * the state, the stored folder can be moved, and neither threads nor a {@link ShardTrainer} change the result.
 */
public abstract class ScorerContract extends ScoringContract<ScorerTrainer, Scorer> {
    /** For a subclass, which JUnit makes. */
    protected ScorerContract() {
        super(ScorerTrainer.class);
    }

    @Override
    final void train(Corpus corpus, Path folder, Job job) throws IOException {
        plugin().train(corpus, Samples.alignment(), folder, job);
    }

    @Override
    final Scorer load(Path folder) throws IOException {
        return plugin().load(folder);
    }

    @Override
    final List<ScoringTrial> trials(Scorer scorer) {
        return ToyGrammar.inputs().stream()
                .map(input -> ScoringTrial.of(scorer, input, SampleOption.allFor(input)))
                .toList();
    }
}
