package bravo.mt.phrase;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import bravo.mt.api.BadInputException;
import bravo.mt.api.InputFile;
import bravo.mt.api.align.Link;
import bravo.mt.api.search.Engine;
import bravo.mt.api.search.MosesTables;
import bravo.mt.api.search.Option;
import bravo.mt.phrase.extract.LinkChoice;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MosesTableTest {
    @TempDir
    Path folder;

    private record Lines(Path path, List<String> text) implements InputFile {
        @Override
        public Stream<String> lines() {
            return text.stream();
        }
    }

    @Test
    void anExportedTableComesBackInAnyOrderWithTheSameOptionsAndScores() throws IOException {
        Toy toy = Toy.random(3, 40, 5);
        Engine trained = toy.engine(Toy.settings(4, false, LinkChoice.BEST), folder);
        List<String> phrases = lines(((MosesTables) trained)::writePhrases);
        Collections.shuffle(phrases, new Random(1));
        Engine imported = imported(phrases, lines(((MosesTables) trained)::writeReordering));
        for (int pair = 0; pair < toy.corpus.size(); pair++) {
            List<String> input = toy.corpus.source().words(pair);
            List<Option> expected = sorted(trained.propose(input));
            List<Option> found = sorted(imported.propose(input));
            assertThat(found.stream().map(MosesTableTest::describe))
                    .containsExactlyElementsOf(
                            expected.stream().map(MosesTableTest::describe).toList());
            for (int i = 0; i < found.size(); i++) {
                Map<String, Double> scores = Toy.score(trained, input, List.of(expected.get(i)));
                Toy.score(imported, input, List.of(found.get(i)))
                        .forEach((name, value) -> assertThat(value)
                                .as(name)
                                .isCloseTo(
                                        scores.get(name),
                                        within(name.contains("rect") || name.contains("verse") ? 0.001 : 0.051)));
            }
        }
    }

    @Test
    void charactersThatAreSyntaxToMosesAreEscaped() throws IOException {
        Engine trained = new Toy("l'||| | [a]&lt;\"> | 0-0").engine(folder);
        List<String> phrases = lines(((MosesTables) trained)::writePhrases);
        assertThat(phrases.get(0)).startsWith("l&apos;&#124;&#124;&#124; ||| &#91;a&#93;&amp;lt;&quot;&gt; ||| ");
        assertThat(Toy.translations(imported(phrases, List.of()), "l'|||")).containsExactly("[a]&lt;\">");
    }

    @Test
    void aTableAsMosesWritesItIsRead() throws IOException {
        Engine engine = imported(
                List.of("a b ||| x ||| 0.5 0 1e-05 0.25 2.718 ||| 1-0 ||| 2 1 1 ||| |||", ""),
                List.of("a b ||| x ||| 0.6 0.1 0.3 0.2 0.7 0.1"));
        List<String> input = List.of("a", "b", "c");
        Option option = engine.propose(input).get(1);
        assertThat(option.links()).containsExactly(new Link(1, 0));
        Map<String, Double> scores = Toy.score(engine, input, List.of(option));
        assertThat(scores.get("direct")).isCloseTo(Math.log(1e-5), within(0.001));
        assertThat(scores.get("inverse-lexical")).isEqualTo(-100);
        assertThat(scores.get("score-5")).isCloseTo(1, within(0.001));
        assertThat(scores.get("previous-monotone")).isCloseTo(Math.log(0.6), within(0.03));
        assertThat(scores.get("next-right")).isCloseTo(Math.log(0.1), within(0.03));
    }

    @Test
    void aBadLineIsNamed() {
        Map.of(
                        "b ||| y", "are missing",
                        "||| y ||| 0.5", "are missing",
                        "b ||| y ||| 0.5 0.5", "2 scores follow lines with 1",
                        "b ||| y ||| 0,5", "'0,5' is not a number",
                        "b ||| y ||| -1.2", "'-1.2' is not a number",
                        "b ||| y ||| 1 ||| 0-1", "'0-1' is no link",
                        "b [X] ||| y [X] ||| 1", "hierarchical rule")
                .forEach((line, cause) -> assertThatThrownBy(() -> imported(List.of("a ||| x ||| 1", line), List.of()))
                        .isInstanceOf(BadInputException.class)
                        .hasMessageStartingWith("table:2: ")
                        .hasMessageContaining(cause));
        assertThatThrownBy(() -> imported(List.of("a ||| x ||| 1"), List.of("a ||| x ||| 1 1 1")))
                .hasMessageStartingWith("reordering:1: a reordering table has 6 or 8 scores");
        assertThatThrownBy(() -> imported(List.of(""), List.of())).hasMessageContaining("is empty");
    }

    private Engine imported(List<String> phrases, List<String> reordering) throws IOException {
        InputFile orientations = reordering.isEmpty() ? null : new Lines(Path.of("reordering"), reordering);
        return new Toy()
                .engine(new MosesTableTrainer(new Lines(Path.of("table"), phrases), orientations, false, 9999), folder);
    }

    private static List<String> lines(Consumer<Consumer<String>> writer) {
        List<String> lines = new ArrayList<>();
        writer.accept(lines::add);
        return lines;
    }

    private static List<Option> sorted(List<Option> options) {
        return options.stream()
                .sorted(Comparator.comparing(MosesTableTest::describe))
                .toList();
    }

    private static String describe(Option option) {
        return Arrays.toString(option.positions()) + option.words() + option.links();
    }
}
