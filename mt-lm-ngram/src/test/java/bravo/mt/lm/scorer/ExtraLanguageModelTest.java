package bravo.mt.lm.scorer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import bravo.mt.api.Job;
import bravo.mt.api.lm.LanguageModel;
import bravo.mt.api.search.Option;
import bravo.mt.api.search.Scoring;
import bravo.mt.api.text.Text;
import bravo.mt.support.WhitespaceWords;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExtraLanguageModelTest {
    @SuppressWarnings("ArrayRecordComponent")
    private record Phrase(int[] positions, List<String> words) implements Option {}

    @Test
    void optionsAddUpToTheModelsScoreOfTheSentence(@TempDir Path folder) throws IOException {
        Text text = Text.of("the cat sleeps", "the dog sleeps", "a dog runs");
        ExtraLanguageModel trainer = new ExtraLanguageModel();
        trainer.model().train(text, Text.of(), folder, Job.silent(1));
        List<Option> options = Stream.of("the dog", "", "sleeps soundly")
                .<Option>map(words -> new Phrase(new int[0], WhitespaceWords.of(words)))
                .toList();
        Scoring scoring = trainer.load(folder).prepare(List.of("chien"), options);
        DoubleAdder sum = new DoubleAdder();
        int[] state = new int[1 + scoring.stateSize()];
        scoring.start(state, 1);
        for (int option = 0; option < options.size(); option++) {
            scoring.extend(option, state, 1, (feature, value) -> sum.add(value));
        }
        scoring.finish(state, 1, (feature, value) -> sum.add(value));

        LanguageModel model = trainer.model().load(folder);
        assertThat(sum.sum())
                .isCloseTo(
                        model.score(model.vocabulary().ids(WhitespaceWords.of("the dog sleeps soundly"))),
                        within(1e-6));
    }
}
