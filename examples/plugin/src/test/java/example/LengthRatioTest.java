package example;

import static org.junit.jupiter.api.Assertions.assertEquals;

import bravo.mt.api.Job;
import bravo.mt.api.search.Option;
import bravo.mt.api.search.ScorerTrainer;
import bravo.mt.api.search.Scoring;
import bravo.mt.api.text.Corpus;
import bravo.mt.api.text.Text;
import bravo.mt.testkit.ScorerContract;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LengthRatioTest extends ScorerContract {
    private record Words(int[] positions, List<String> words) implements Option {}

    @Override
    protected ScorerTrainer plugin() {
        return new LengthRatio();
    }

    @Test
    void penalizesTheSquareOfWhatTheOutputLacks(@TempDir Path folder) throws IOException {
        plugin().train(new Corpus(Text.of("du"), Text.of("of the")), null, folder, Job.silent(1));
        Option both = new Words(new int[] {0, 1}, List.of("dog"));
        Scoring scoring = plugin().load(folder).prepare(List.of("du", "chien"), List.of(both));
        int[] state = new int[1];
        double[] score = {0};
        scoring.extend(0, state, 0, (feature, value) -> score[feature] += value);
        scoring.finish(state, 0, (feature, value) -> score[feature] += value);
        // Two input words should give four, and give one.
        assertEquals(-3 * 3 / 2.0, score[0]);
    }
}
