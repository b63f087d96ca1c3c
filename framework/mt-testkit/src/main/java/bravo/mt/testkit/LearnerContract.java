package bravo.mt.testkit;

import bravo.mt.api.memory.Memory;
import bravo.mt.api.search.Chart;
import bravo.mt.api.search.Learner;
import bravo.mt.api.search.Lesson;
import bravo.mt.api.search.Option;
import bravo.mt.api.search.Scoring;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/**
 * Checks a {@link Learner}: its lessons follow a memory that gains and loses pairs, their options are well formed, and
 * their scoring keeps the promises of {@link Scoring}.
 */
public abstract class LearnerContract extends PluginContract<Learner> {
    /** For a subclass, which JUnit makes. */
    protected LearnerContract() {
        super(Learner.class);
    }

    /** A chart on which the model likes all options alike. */
    private record FlatChart(int length, List<Option> options) implements Chart {
        @Override
        public int[] start() {
            return new int[0];
        }

        @Override
        public double estimate(int option) {
            return -1;
        }

        @Override
        public double extend(int option, int[] state) {
            return -1;
        }

        @Override
        public double finish(int[] state) {
            return 0;
        }
    }

    @Test
    void lessonsKeepThePromisesOfOptionsAndScorings() {
        ScoringTrial.requireNamed(plugin().features());
        for (ScoringTrial trial : trials(open(taught()))) {
            trial.requireSameWhenExplaining();
            trial.requireEqualFutures();
            trial.requireWithinSlice();
        }
    }

    @Test
    void lessonsFollowAMemoryThatGainsAndLosesPairs() {
        ListMemory memory = taught();
        Learner.Recall following = open(memory);
        String meaning = "an open learner answers otherwise than a new one after pairs are %s; keep nothing stale";
        ask(following);
        memory.remove(List.of(memory.trained(), memory.trained() + 1));
        ask(open(memory)).requireSame(ask(following), 0, meaning.formatted("removed"));
        memory.add(ListMemory.additions());
        ask(open(memory)).requireSame(ask(following), 0, meaning.formatted("added"));
    }

    @Test
    void isSafeForManyThreads() throws Exception {
        Learner.Recall shared = open(taught());
        RecordedAnswers.requireSameFromManyThreads(() -> ask(open(taught())), () -> ask(shared));
    }

    private static ListMemory taught() {
        ListMemory memory = new ListMemory(ToyGrammar.corpus(30));
        memory.add(ListMemory.additions());
        return memory;
    }

    private Learner.Recall open(Memory memory) {
        return plugin().open(memory, new UniformModel());
    }

    private RecordedAnswers ask(Learner.Recall recall) {
        RecordedAnswers answers = new RecordedAnswers();
        trials(recall).forEach(trial -> answers.addAll(trial.ask(false)));
        return answers;
    }

    private List<ScoringTrial> trials(Learner.Recall recall) {
        List<ScoringTrial> trials = new ArrayList<>();
        for (List<String> input : ToyGrammar.inputs()) {
            Lesson lesson = recall.lesson(input);
            lesson.options().forEach(option -> SampleOption.requireWellFormed(option, input));
            List<Option> options = new ArrayList<>(SampleOption.allFor(input));
            options.addAll(lesson.options());
            Chart chart = new FlatChart(input.size(), options);
            trials.add(new ScoringTrial(options, plugin().features(), () -> lesson.prepare(chart, 1)));
        }
        return trials;
    }
}
