package bravo.mt.testkit;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bravo.mt.api.Job;
import bravo.mt.api.align.AlignmentModel;
import bravo.mt.api.lm.LanguageModel;
import bravo.mt.api.search.Engine;
import bravo.mt.api.search.EngineTrainer;
import bravo.mt.api.search.Feature;
import bravo.mt.api.search.Option;
import bravo.mt.api.search.Scoring;
import bravo.mt.api.text.Corpus;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.opentest4j.TestAbortedException;

class SpecialistEngineTest {
    @TempDir
    Path scratch;

    private record Respelling(UnaryOperator<String> spelling) implements EngineTrainer, Engine {
        @Override
        public void train(Corpus corpus, AlignmentModel alignment, Path folder, Job job) {}

        @Override
        public Engine load(Path folder, LanguageModel languageModel) {
            return this;
        }

        @Override
        public List<Option> propose(List<String> input) {
            return IntStream.range(0, input.size())
                    .<Option>mapToObj(at -> new SampleOption(new int[] {at}, List.of(spelling.apply(input.get(at)))))
                    .toList();
        }

        @Override
        public List<Feature> features() {
            return List.of();
        }

        @Override
        public Scoring prepare(List<String> input, List<Option> options) {
            return new Scoring() {};
        }
    }

    @Test
    void anEngineThatOnlyTransliteratesIsSparedTheChecksOfTranslation() throws IOException {
        EngineContract contract = contractOf(word -> "ж".repeat(word.length()));
        contract.optionsLieWithinTheirInput();
        assertThatThrownBy(contract::aCommonWordIsOfferedItsTranslation).isInstanceOf(TestAbortedException.class);
        assertThatThrownBy(contract::anUnknownWordIsCarriedThroughAsItIs).isInstanceOf(TestAbortedException.class);
    }

    @Test
    void anEngineThatTranslatesBackwardsIsNoSpecialist() {
        EngineContract contract = contractOf(word -> word.equals("the") ? "le" : word);
        assertThatThrownBy(contract::aCommonWordIsOfferedItsTranslation).hasMessageContaining("swapped");
    }

    private EngineContract contractOf(UnaryOperator<String> spelling) {
        EngineContract contract = new EngineContract() {
            @Override
            protected EngineTrainer plugin() {
                return new Respelling(spelling);
            }
        };
        contract.scratch = scratch;
        return contract;
    }
}
