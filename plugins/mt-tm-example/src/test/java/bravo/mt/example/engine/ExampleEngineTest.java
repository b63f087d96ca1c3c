package bravo.mt.example.engine;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import bravo.mt.api.Job;
import bravo.mt.api.corpus.LanguagePair;
import bravo.mt.api.corpus.Pairs;
import bravo.mt.api.corpus.TextPair;
import bravo.mt.api.memory.BilingualDictionary.Entry;
import bravo.mt.api.memory.Example;
import bravo.mt.api.memory.Memory;
import bravo.mt.api.memory.MemoryStore;
import bravo.mt.api.search.Option;
import bravo.mt.api.text.Corpus;
import bravo.mt.api.text.Text;
import bravo.mt.example.align.DictionaryAlignerTrainer;
import bravo.mt.example.dictionary.StoredDictionary;
import bravo.mt.memory.store.IndexedStore;
import bravo.mt.support.WhitespaceWords;
import bravo.mt.words.Language;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExampleEngineTest {
    private static final List<String> ENTRIES = List.of(
            "el=the",
            "perro=dog",
            "perros=dogs",
            "gato=cat",
            "come=eats",
            "pan=bread",
            "llega=arrives",
            "negro=black",
            "hoy=today",
            "lunes=Monday");

    @TempDir
    Path folder;

    private Memory memory;

    @Test
    void theWordsMatchedAreThoseThatANaiveScanFinds() throws IOException {
        Random random = new Random(1996);
        Supplier<String> sentence = () -> random.ints(1 + random.nextInt(7), 0, 20)
                .mapToObj(word -> "w" + (char) ('a' + word))
                .collect(joining(" "));
        List<String> sources = Stream.generate(sentence).limit(60).toList();
        ExampleEngine engine =
                engine(List.of(), sources.stream().map(source -> source + "=x").toArray(String[]::new));
        for (int each = 0; each < 200; each++) {
            List<String> input = WhitespaceWords.of(sentence.get());
            BitSet matched = new BitSet();
            for (int at = 0; at + 2 <= input.size(); at++) {
                List<String> two = input.subList(at, at + 2);
                if (sources.stream()
                        .anyMatch(source -> Collections.indexOfSubList(WhitespaceWords.of(source), two) >= 0)) {
                    matched.set(at, at + 2);
                }
            }
            matched.set(0, sources.contains(String.join(" ", input)) ? input.size() : 0);
            assertThat(engine.coverage(input).matched()).as("%s", input).isEqualTo(matched.cardinality());
        }
    }

    @Test
    void everyRunOfTwoOrMoreWordsIsTranslated() throws IOException {
        assertThat(arcs(engine(List.of(), "el perro come pan=the dog eats bread"), "hoy el perro come"))
                .containsExactlyInAnyOrder("the dog", "dog eats", "the dog eats");
    }

    @Test
    void onlyTheLastFiveOccurrencesCount() throws IOException {
        String[] pairs = Stream.of("a", "b", "c", "d", "e", "f")
                .map(word -> "el perro=" + word)
                .toArray(String[]::new);
        assertThat(arcs(engine(List.of(), pairs), "el perro come")).containsExactly("f", "e", "d", "c", "b");
    }

    @Test
    void theNewestWholeSentenceWinsOutrightAsSoonAsItIsAdded() throws IOException {
        ExampleEngine engine = engine(List.of(), "el perro come=the dog eats");
        memory.add(List.of(example("el perro come=the hound is eating")));
        List<Option> options = engine.propose(WhitespaceWords.of("el perro come"));
        assertThat(options)
                .extracting(Option::note)
                .containsExactly("pair 2 (whole sentence): el perro come = the hound is eating");
    }

    @Test
    void aClassMembersTranslationIsPutBack() throws IOException {
        ExampleEngine engine = engine(List.of(), "llega el lunes con 3 gatos=he arrives on Monday with 3 cats");
        assertThat(arcs(engine, "llega el martes con 12 gatos")).containsExactly("he arrives on Tuesday with 12 cats");
    }

    @Test
    void aWordOfTheSameStemMatchesAndGetsItsOwnTranslation() throws IOException {
        StemMatcher stems = new StemMatcher(new Language("es"), lexicon());
        assertThat(arcs(engine(List.of(stems), "perro negro hoy=black dog today"), "perros negro"))
                .containsExactly("black dogs");
    }

    @Test
    void anApproximateMatchIsRepairedWhereItDiffers() throws IOException {
        ExampleEngine engine =
                engine(List.of(new ApproximateMatcher()), "el perro negro come pan=the black dog eats bread");
        assertThat(arcs(engine, "el gato negro come pan")).contains("the black cat eats bread");
    }

    private static List<String> arcs(ExampleEngine engine, String input) {
        return engine.propose(WhitespaceWords.of(input)).stream()
                .map(arc -> String.join(" ", arc.words()))
                .toList();
    }

    private ExampleEngine engine(List<LooseMatcher> loose, String... pairs) throws IOException {
        List<Example> examples =
                Stream.of(pairs).map(ExampleEngineTest::example).toList();
        Corpus corpus = new Corpus(
                Text.of(examples.stream().map(Example::source).toArray(String[]::new)),
                Text.of(examples.stream().map(Example::target).toArray(String[]::new)));
        Pairs text = Pairs.of(examples.stream()
                .map(each -> new TextPair(each.source(), each.target()))
                .toList());
        MemoryStore store = new IndexedStore();
        Path stored = Files.createDirectory(folder.resolve("memory"));
        store.create(new LanguagePair("es", "en"), text, corpus, stored, Job.silent(1));
        memory = store.open(stored);
        DictionaryAlignerTrainer alignment = new DictionaryAlignerTrainer();
        alignment.train(corpus, null, lexicon(), folder, Job.silent(1));
        return new ExampleEngine(
                new ExampleResources(lexicon(), alignment.load(folder, lexicon()), loose, 5, 5),
                new ExampleOptionScorer(lexicon()),
                memory);
    }

    private static Example example(String pair) {
        String[] sides = pair.split("=", 2);
        return new Example(sides[0], sides[1], WhitespaceWords.of(sides[0]), WhitespaceWords.of(sides[1]), List.of());
    }

    private static StoredDictionary lexicon() {
        return new StoredDictionary(ENTRIES.stream()
                .map(ExampleEngineTest::example)
                .map(each -> new Entry(each.sourceWords(), each.targetWords(), 1, 1))
                .toList());
    }
}
