package bravo.mt.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import bravo.mt.api.Job;
import bravo.mt.config.plugin.PluginCatalog;
import bravo.mt.io.TextFile;
import bravo.mt.translator.complete.AlignedWord;
import bravo.mt.translator.complete.Completions;
import bravo.mt.translator.model.Model;
import bravo.mt.translator.model.ModelFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CompletionsTest {
    private static final String SOURCE = "Le chien rouge voit le chat.";
    private static final Map<String, Model> MODELS = new HashMap<>();

    @TempDir
    static Path folder;

    @BeforeAll
    static void train() throws IOException {
        List<String> french = new ArrayList<>();
        List<String> english = new ArrayList<>();
        Map<String, String> nouns =
                new TreeMap<>(Map.of("chien", "dog", "chat", "cat", "cheval", "horse", "loup", "wolf"));
        nouns.forEach((nom, noun) -> nouns.forEach((autre, other) -> {
            french.add("Le " + nom + " voit le " + autre + ".");
            english.add("The " + noun + " sees the " + other + ".");
            french.add("Le " + nom + " aime le " + autre + " rouge.");
            english.add("The " + noun + " likes the red " + other + ".");
            french.add("Le " + nom + " rouge dort.");
            english.add("The red " + noun + " sleeps.");
            french.add("Le " + nom + " ne dort pas.");
            english.add("The " + noun + " doesn't sleep.");
        }));
        Files.write(folder.resolve("a.fr"), french);
        Files.write(folder.resolve("a.en"), english);
        Files.write(folder.resolve("b.fr"), french.subList(0, 1));
        Files.write(folder.resolve("b.en"), english.subList(0, 1));
        Path file = Files.writeString(
                folder.resolve("a.yaml"), "languages: {source: fr, target: en}\ncorpus: {train: a, test: b}");
        for (String engine : List.of("word", "phrase")) {
            Path out = folder.resolve(engine);
            Experiment.of(file)
                    .with("tokenizer", "standard")
                    .with("engines", "[" + engine + "]")
                    .with("decoder", engine.equals("word") ? "stack" : "cube")
                    .run(out, Job.silent(1));
            ModelFolder stored = ModelFolder.at(out);
            MODELS.put(engine, new Model(stored, stored.readSettings(new PluginCatalog(List.of()), List.of())));
        }
    }

    private static Model model(String engine) {
        return Objects.requireNonNull(MODELS.get(engine));
    }

    @ParameterizedTest
    @ValueSource(strings = {"word", "phrase"})
    void theTranslationStandsWhileItIsFollowed(String engine) {
        Completions completions = new Completions(model(engine));
        String text = model(engine).translate(SOURCE, 1, false).get(0).text();
        for (int typed = 0; typed <= text.length(); typed++) {
            assertThat(completions.complete(SOURCE, text.substring(0, typed))).isEqualTo(text.substring(typed));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"word", "phrase"})
    void aWordOfTheTranslatorsOwnStandsForItsSource(String engine) {
        Completions completions = new Completions(model(engine));
        String rest = completions.complete(SOURCE, "The red dog ");
        assertThat(rest).startsWith("sees ");
        assertThat(completions.complete(SOURCE, "The red hound ")).isEqualTo(rest);
        assertThat(completions.complete(SOURCE, "The red ho")).isEqualTo("rse " + rest);
    }

    @Test
    void theRestSuitsTheSpacesCapitalsAndApostrophesTyped() {
        Completions completions = new Completions(model("phrase"));
        assertThat(completions.complete(SOURCE, "the  red ")).isEqualTo("dog sees the cat.");
        assertThat(completions.complete(SOURCE, "THE RED DO")).startsWith("G ");
        assertThat(completions.complete("Le chien ne dort pas.", "The hound doesn’"))
                .isEqualTo("t sleep.");
        assertThat(completions.complete("Le chien voit Zorglub.", "Zo")).startsWith("rglub");
        assertThat(completions.complete(" ", "anything")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"word", "phrase"})
    void anyPrefixHasAnAnswerThatDoesNotDependOnTheKeysBefore(String engine) {
        List<String> keys = List.of(
                "The ", "red ", "dog ", "sees ", "the ", "cat", "n't", "x", "d", " ", ".", "\"", "😀", "\u200b", "\n",
                "İ", "3,");
        Random random = new Random(1);
        Completions kept = new Completions(model(engine));
        String prefix = "";
        for (int key = 0; key < 150; key++) {
            prefix = prefix.length() > 40
                    ? prefix.substring(0, random.nextInt(20))
                    : prefix + keys.get(random.nextInt(keys.size()));
            assertThat(kept.complete(SOURCE, prefix))
                    .as(prefix)
                    .isEqualTo(new Completions(model(engine)).complete(SOURCE, prefix));
            assertThat(kept.align(SOURCE, prefix)).isEqualTo(new Completions(model(engine)).align(SOURCE, prefix));
        }
    }

    @Test
    void aLineThatIsTranslatedInPiecesIsCompletedAcrossThem() {
        String source = "Le chat voit le loup. ".repeat(20) + "Le cheval aime le chien.";
        String prefix = "The cat sees the wolf. ".repeat(20) + "The pony ";
        assertThat(new Completions(model("phrase")).complete(source, prefix)).isEqualTo("likes the dog.");
    }

    @Test
    void anAddedPairIsProposedAtOnceAndUntilItIsRemoved() throws IOException {
        Model model = model("phrase");
        Completions completions = new Completions(model);
        String before = completions.complete(SOURCE, "The ");
        int number = model.memory().add(SOURCE, "The setter spots a tabby!").number();
        assertThat(completions.complete(SOURCE, "The ")).isEqualTo("setter spots a tabby!");
        model.memory().remove(List.of(number));
        assertThat(completions.complete(SOURCE, "The ")).isEqualTo(before);
    }

    @Test
    void aGlossaryHoldsAfterTheTranslatorHasLeftTheProposal() throws IOException {
        Path terms = Files.writeString(folder.resolve("terms.tsv"), "chat\tsnow leopard\n");
        Model model = model("phrase").withGlossaries(List.of(new TextFile(terms)));
        assertThat(new Completions(model).complete(SOURCE, "The red hound ")).isEqualTo("sees the snow leopard.");
    }

    @Test
    void eachWordKnowsItsSourceAndWhatElseThatMayGive() {
        String target = "The red hound sees the cat.";
        List<AlignedWord> words = new Completions(model("phrase")).align(SOURCE, target);
        assertThat(words.stream()
                        .map(word -> word.target().in(target) + "="
                                + word.sources().stream()
                                        .map(span -> span.in(SOURCE))
                                        .collect(Collectors.joining(" "))))
                .containsExactly("The=Le", "red=rouge", "hound=chien", "sees=voit", "the=le", "cat=chat", ".=.");
        assertThat(words.get(2).alternatives()).startsWith("dog");
    }
}
