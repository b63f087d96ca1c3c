package bravo.mt.scorers.neural;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bravo.mt.api.BadInputException;
import bravo.mt.api.Job;
import bravo.mt.api.align.AlignmentModel;
import bravo.mt.api.align.LexiconEntry;
import bravo.mt.api.align.Link;
import bravo.mt.api.search.Option;
import bravo.mt.api.search.Scorer;
import bravo.mt.api.search.Scores;
import bravo.mt.api.search.Scoring;
import bravo.mt.api.text.Corpus;
import bravo.mt.api.text.Text;
import bravo.mt.support.WhitespaceWords;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JointModelTrainerTest {
    private static final JointModelTrainer DEFAULTS = new JointModelTrainer();

    @TempDir
    Path folder;

    /** Links the words at equal positions. */
    private static final class InOrder implements AlignmentModel {
        @Override
        public List<Link> align(List<String> source, List<String> target) {
            return IntStream.range(0, Math.min(source.size(), target.size()))
                    .mapToObj(i -> new Link(i, i))
                    .toList();
        }

        @Override
        public Optional<LexiconEntry> lexicon(String targetWord) {
            return Optional.empty();
        }

        @Override
        public void save(Path folder) {}
    }

    private record Word(int position, String word) implements Option {
        @Override
        public int[] positions() {
            return new int[] {position};
        }

        @Override
        public List<String> words() {
            return WhitespaceWords.of(word);
        }
    }

    /** Only the word before tells which of its translations <i>avocat</i> has. */
    private static Corpus planted(int pairs) {
        String[] source = new String[pairs];
        String[] target = new String[pairs];
        Arrays.setAll(source, i -> "s" + i % 7 + (i % 2 == 0 ? " mange" : " paie") + " avocat");
        Arrays.setAll(target, i -> "t" + i % 7 + (i % 2 == 0 ? " eats avocado" : " pays lawyer"));
        return new Corpus(Text.of(source), Text.of(target));
    }

    private static JointModelTrainer trainer(List<Variant> networks, int examples) {
        return new JointModelTrainer(networks, 2, 1, 16, 100, 3, examples, 0.03, 0.1, 1);
    }

    private Scorer train(JointModelTrainer trainer, Corpus corpus) throws IOException {
        trainer.train(corpus, new InOrder(), folder, Job.silent(2));
        return trainer.load(folder);
    }

    /** The features of each word-for-word translation, all from one scoring. */
    private static double[][] score(Scorer scorer, String input, String... outputs) {
        List<String> source = WhitespaceWords.of(input);
        List<Option> options = new ArrayList<>();
        for (String output : outputs) {
            String[] words = output.split(" ", -1);
            IntStream.range(0, source.size()).forEach(i -> options.add(new Word(i, words[i])));
        }
        Scoring scoring = scorer.prepare(source, options);
        double[][] features = new double[outputs.length][scorer.features().size()];
        for (int output = 0; output < outputs.length; output++) {
            double[] values = features[output];
            Scores scores = (feature, value) -> values[feature] += value;
            int[] state = new int[1 + scoring.stateSize()];
            for (int i = 0; i < source.size(); i++) {
                int option = options.indexOf(options.get(output * source.size() + i));
                scoring.alone(option, scores);
                scoring.extend(option, state, 1, scores);
            }
            scoring.finish(state, 1, scores);
        }
        return features;
    }

    @Test
    void everyStoredNetworkHasLearnedAPlantedRule() throws IOException {
        Scorer scorer = train(DEFAULTS, planted(700));
        double[][] food = score(scorer, "s1 mange avocat", "t1 eats avocado", "t1 eats lawyer");
        double[][] law = score(scorer, "s1 paie avocat", "t1 pays lawyer", "t1 pays avocado");
        for (int feature = 0; feature < DEFAULTS.networks().size(); feature++) {
            assertThat(food[0][feature]).isBetween(-0.2, 0.0);
            assertThat(law[0][feature]).isBetween(-0.2, 0.0);
            if (DEFAULTS.networks().get(feature) != Variant.TARGET_TO_SOURCE) {
                assertThat(food[1][feature]).isLessThan(-2);
                assertThat(law[1][feature]).isLessThan(-2);
            }
        }
    }

    @Test
    void aCandidateScoresTheSameAloneAndAmongOthers() throws IOException {
        Scorer scorer = train(DEFAULTS, planted(10));
        double[][] among = score(scorer, "s1 paie avocat", "t1 pays avocado", "t2 pays lawyer", "t1 pays lawyer");
        assertThat(among[2]).isEqualTo(score(scorer, "s1 paie avocat", "t1 pays lawyer")[0]);
    }

    @Test
    void tinyCorporaGiveFiniteScoresToUnknownAndDroppedWords() throws IOException {
        for (Corpus corpus : List.of(planted(10), planted(1), new Corpus(Text.of("a"), Text.of("")))) {
            for (double[] features : score(train(DEFAULTS, corpus), "new avocat", "new lawyer", "t1 ", " ")) {
                assertThat(Arrays.stream(features)).allMatch(value -> Double.isFinite(value) && value <= 0);
            }
        }
    }

    @Test
    void anyNumberOfThreadsGivesTheSameBytes() throws IOException {
        Path other = Files.createDirectory(folder.resolve("other"));
        train(DEFAULTS, planted(100));
        DEFAULTS.train(planted(100), new InOrder(), other, Job.silent(1));
        try (Stream<Path> files = Files.list(other)) {
            assertThat(files)
                    .hasSize(5)
                    .allSatisfy(file -> assertThat(file).hasSameBinaryContentAs(folder.resolve(file.getFileName())));
        }
    }

    @Test
    void theLexicalNetworkAloneRunsInTheSearchWithNoState() throws IOException {
        assertThat(train(DEFAULTS, planted(10)).rescoresOnly()).isTrue();
        Scorer lexical = trainer(List.of(Variant.LEXICAL), 1).load(folder);
        assertThat(lexical.rescoresOnly()).isFalse();
        assertThat(lexical.prepare(List.of("avocat"), List.of()).stateSize()).isZero();
    }

    @Test
    void theLimitOnExamplesCutsTheRounds() throws IOException {
        assertThat(perplexities(10_000)).hasSize(3).isSortedAccordingTo(Comparator.reverseOrder());
        assertThat(perplexities(600)).hasSize(2);
        assertThat(perplexities(3)).hasSize(1);
    }

    private List<Double> perplexities(int examples) throws IOException {
        List<Double> reported = new ArrayList<>();
        trainer(List.of(Variant.LEFT_TO_RIGHT), examples).train(planted(100), new InOrder(), folder, new Job() {
            @Override
            public int threads() {
                return 1;
            }

            @Override
            public void round(String model, int round, double perplexity) {
                reported.add(perplexity);
            }
        });
        return reported;
    }

    @Test
    void aNetworkNamedTwiceIsRefused() {
        assertThatThrownBy(() -> trainer(List.of(Variant.LEXICAL, Variant.LEXICAL), 1))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("twice");
    }
}
