package bravo.mt.testkit;

import static bravo.mt.testkit.Checks.require;

import bravo.mt.api.Job;
import bravo.mt.api.lm.LanguageModel;
import bravo.mt.api.lm.LanguageModelTrainer;
import bravo.mt.api.shard.ShardTrainer;
import bravo.mt.api.text.Corpus;
import bravo.mt.api.text.Text;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * Checks a {@link LanguageModelTrainer} and its {@link LanguageModel}: probabilities sum to 1, all of a history is in
 * its state, the stored folder can be moved, and neither threads nor a {@link ShardTrainer} change the result.
 */
public abstract class LanguageModelContract extends TrainerContract<LanguageModelTrainer, LanguageModel> {
    /** For a subclass, which JUnit makes. */
    protected LanguageModelContract() {
        super(LanguageModelTrainer.class);
    }

    @Override
    final void train(Corpus corpus, Path folder, Job job) throws IOException {
        plugin().train(corpus.target(), ToyGrammar.heldOut(corpus.target()), folder, job);
    }

    @Override
    final LanguageModel load(Path folder) throws IOException {
        return plugin().load(folder);
    }

    @Override
    final RecordedAnswers ask(LanguageModel model) {
        return LanguageModelProbe.ask(model);
    }

    @Test
    void theWordsAndTheEndShareAProbabilityOfOne() throws IOException {
        requireDistributions(trained());
    }

    @Test
    void trainingNeedsNoHeldOutText() throws IOException {
        Text text = Samples.corpus().target();
        Path folder = newFolder();
        requireDistributions(Checks.surviving("an empty held-out text", () -> {
            plugin().train(text, new Text.Builder(text.vocabulary()).build(), folder, Job.silent(1));
            return load(folder);
        }));
    }

    @Test
    void unknownWordsAndEmptySentencesArePossible() throws IOException {
        LanguageModel model = trained();
        for (List<String> sentence : LanguageModelProbe.sentences()) {
            double score = model.score(model.vocabulary().ids(sentence));
            require(
                    Double.isFinite(score),
                    "%s scores %s; keep some probability for Vocabulary.UNKNOWN and for the end after any history",
                    sentence,
                    score);
        }
    }

    @Test
    void equalStatesHaveEqualFutures() throws IOException {
        LanguageModel model = trained();
        RecordedAnswers straight = new RecordedAnswers();
        List<int[]> states = new ArrayList<>();
        List<int[]> histories = LanguageModelProbe.of(model);
        for (int[] history : histories) {
            int[] state = LanguageModelProbe.after(model, history, false);
            states.add(state.clone());
            straight.addEach(LanguageModelProbe.spell(model, history), future(model, state));
        }
        RecordedAnswers resumed = new RecordedAnswers();
        for (int each = 0; each < states.size(); each++) {
            resumed.addEach(LanguageModelProbe.spell(model, histories.get(each)), future(model, states.get(each)));
        }
        straight.requireSame(resumed, 0, "a copy of a state has another future; keep all of the history in the state");
    }

    @Test
    void aStateIsReadAndWrittenOnlyWithinItsSlice() throws IOException {
        LanguageModel model = trained();
        for (int[] history : LanguageModelProbe.of(model)) {
            for (boolean anywhere : List.of(false, true)) {
                GuardedState slice = new GuardedState(model.stateSize(), 1);
                LanguageModelProbe.start(model, slice.array, GuardedState.AT, anywhere);
                slice.requireIntact(anywhere ? "startAnywhere()" : "start()");
                int[] alone = LanguageModelProbe.after(model, new int[0], anywhere);
                String meaning = "a state that is started over old values, or not at 0, scores otherwise;"
                        + " write every int of it, and read it from state[at]";
                for (int word : history) {
                    float score = model.advance(slice.array, GuardedState.AT, word);
                    slice.requireIntact("advance()");
                    require(Checks.close(score, model.advance(alone, 0, word), 0), "%s", meaning);
                }
                require(Checks.close(model.end(slice.array, GuardedState.AT), model.end(alone, 0), 0), "%s", meaning);
                slice.requireIntact("end()");
            }
        }
    }

    @Test
    void wholeSentencesScoreAsTheirWordsDo() throws IOException {
        LanguageModel model = trained();
        int[][] sentences = LanguageModelProbe.of(model).toArray(int[][]::new);
        float[][] batch = model.scoreWords(sentences);
        RecordedAnswers stepwise = new RecordedAnswers();
        RecordedAnswers whole = new RecordedAnswers();
        for (int each = 0; each < sentences.length; each++) {
            String words = LanguageModelProbe.spell(model, sentences[each]);
            double[] steps = LanguageModelProbe.steps(
                    model, LanguageModelProbe.after(model, new int[0], false), sentences[each]);
            float[] row = batch[each];
            stepwise.addEach(words, steps).add(words, Arrays.stream(steps).sum());
            whole.addEach(
                            words,
                            IntStream.range(0, row.length)
                                    .mapToDouble(at -> row[at])
                                    .toArray())
                    .add(words, model.score(sentences[each]));
        }
        stepwise.requireSame(
                whole, RecordedAnswers.ROUNDING, "score() or scoreWords() disagrees with advance() and end()");
    }

    private static double[] future(LanguageModel model, int[] state) {
        return LanguageModelProbe.steps(model, state, model.vocabulary().ids(ToyGrammar.split("dog sees the cat")));
    }

    private static void requireDistributions(LanguageModel model) {
        for (int[] history : LanguageModelProbe.of(model)) {
            for (boolean anywhere : List.of(false, true)) {
                int[] state = LanguageModelProbe.after(model, history, anywhere);
                double sum = Math.exp(model.end(state.clone(), 0));
                for (int word = 0; word < model.vocabulary().size(); word++) {
                    sum += Math.exp(model.advance(state.clone(), 0, word));
                }
                require(
                        Math.abs(sum - 1) < 1e-3,
                        "after %s and %s, the probabilities sum to %s, not 1; return natural logarithms, and count"
                                + " Vocabulary.UNKNOWN and the end of the sentence among the outcomes",
                        anywhere ? "startAnywhere()" : "start()",
                        LanguageModelProbe.spell(model, history),
                        sum);
            }
        }
    }
}
