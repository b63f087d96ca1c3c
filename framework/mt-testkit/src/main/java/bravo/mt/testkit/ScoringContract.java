package bravo.mt.testkit;

import bravo.mt.api.search.Scorer;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

/**
 * What holds for every {@link Scorer}, an engine included.
 *
 * @param <P> the kind of plugin
 * @param <M> the scorer
 */
abstract class ScoringContract<P, M extends Scorer> extends TrainerContract<P, M> {
    ScoringContract(Class<P> kind) {
        super(kind);
    }

    /** A trial for each input. */
    abstract List<ScoringTrial> trials(M scorer);

    @Override
    RecordedAnswers ask(M scorer) {
        RecordedAnswers answers = new RecordedAnswers().add("features()", scorer.features());
        trials(scorer).forEach(trial -> answers.addAll(trial.ask(false)));
        return answers;
    }

    @Test
    void featuresHaveNamesOfTheirOwn() throws IOException {
        ScoringTrial.requireNamed(trained().features());
    }

    @Test
    void optionsOfAnyShapeGetScoresThatAreNumbers() throws IOException {
        ask(trained());
    }

    @Test
    void explainingChangesNoScore() throws IOException {
        trials(trained()).forEach(ScoringTrial::requireSameWhenExplaining);
    }

    @Test
    void equalStatesHaveEqualFutures() throws IOException {
        trials(trained()).forEach(ScoringTrial::requireEqualFutures);
    }

    @Test
    void aStateIsReadAndWrittenOnlyWithinItsSlice() throws IOException {
        trials(trained()).forEach(ScoringTrial::requireWithinSlice);
    }
}
