package bravo.mt.ibm.hmm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bravo.mt.api.BadInputException;
import bravo.mt.api.Job;
import bravo.mt.api.align.Aligner;
import bravo.mt.api.align.AlignmentModel;
import bravo.mt.api.align.CorpusAlignment;
import bravo.mt.api.align.LexiconEntry;
import bravo.mt.api.align.Link;
import bravo.mt.api.align.LinkProbabilities;
import bravo.mt.api.text.Corpus;
import bravo.mt.api.text.Text;
import bravo.mt.api.text.Vocabulary;
import bravo.mt.ibm.hmm.text.SpellingFeatures;
import bravo.mt.support.WhitespaceWords;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AgreementAlignerTest {
    private static final Job ONE = Job.silent(1);
    private static final Corpus CORPUS = swappedPairs(4500);
    private static final AlignmentModel MODEL = new AgreementAligner().train(CORPUS, ONE);
    private static final List<Link> SWAPPED = List.of(new Link(0, 1), new Link(1, 0), new Link(2, 3), new Link(3, 2));

    @TempDir
    Path folder;

    /** Greek words, each with one Cyrillic translation, that change places two by two. */
    private static Corpus swappedPairs(int size) {
        Random random = new Random(3);
        Text.Builder source = new Text.Builder(new Vocabulary());
        Text.Builder target = new Text.Builder(new Vocabulary());
        for (int pair = 0; pair < size; pair++) {
            int[] words = random.ints(0, 16).distinct().limit(4).toArray();
            source.add(IntStream.range(0, 4)
                    .mapToObj(at -> Character.toString('α' + words[at]) + "λογοι")
                    .toList());
            target.add(IntStream.range(0, 4)
                    .mapToObj(at -> Character.toString('а' + words[at ^ 1]) + "слово")
                    .toList());
        }
        return new Corpus(source.build(), target.build());
    }

    @Test
    void bothPluginsFindTheLinksAloneAndInAChain() {
        for (Aligner aligner : List.of(new AgreementAligner(), new HmmAligner())) {
            Corpus corpus = swappedPairs(300);
            assertThat(aligner.train(corpus, ONE).over(corpus).links(7)).isEqualTo(SWAPPED);
            assertThat(aligner.refine(MODEL, corpus, ONE).over(corpus).links(7)).isEqualTo(SWAPPED);
        }
    }

    @Test
    void eachDirectionGivesItsOwnBestLinks() {
        LinkProbabilities probabilities = MODEL.over(CORPUS).probabilities(0);
        assertThat(probabilities.forwardLinks()).isEqualTo(SWAPPED);
        assertThat(probabilities.reverseLinks()).containsExactlyInAnyOrderElementsOf(SWAPPED);
    }

    @Test
    void unseenFormsAndCapitalsAreKnownByTheirStems() {
        assertThat(MODEL.align(
                        WhitespaceWords.of("ΑΛΟΓΟΣ βλογου γλογον δλογοι"),
                        WhitespaceWords.of("бслова Аслову гсловом вслове")))
                .isEqualTo(SWAPPED);
    }

    @Test
    void unseenNamesAreLinkedByTheirSpelling() {
        assertThat(MODEL.align(WhitespaceWords.of("αλογοι Québec"), WhitespaceWords.of("Quebec аслово")))
                .containsExactly(new Link(0, 1), new Link(1, 0));
    }

    @Test
    void stemsAreCutBetweenCodePoints() {
        assertThat(SpellingFeatures.stem("𐌰𐌱𐌲𐌳", 3)).isEqualTo("𐌰𐌱𐌲");
    }

    @Test
    void threadsChangeNoByte() throws IOException {
        MODEL.save(Files.createDirectory(folder.resolve("one")));
        new AgreementAligner().train(CORPUS, Job.silent(3)).save(Files.createDirectory(folder.resolve("three")));
        assertThat(folder.resolve("three/hmm.bin")).hasSameBinaryContentAs(folder.resolve("one/hmm.bin"));
    }

    @Test
    void aLoadedModelGivesTheVerySameProbabilities() throws IOException {
        MODEL.save(folder);
        AlignmentModel loaded = new AgreementAligner().load(folder);
        CorpusAlignment before = MODEL.over(CORPUS);
        for (int pair = 0; pair < 20; pair++) {
            assertThat(loaded.probabilities(
                            CORPUS.source().words(pair), CORPUS.target().words(pair)))
                    .usingRecursiveComparison()
                    .isEqualTo(before.probabilities(pair));
        }
    }

    @Test
    void theLexiconHasTranslationsAndFertilities() {
        LexiconEntry entry = MODEL.lexicon("Аслово").orElseThrow();
        assertThat(entry.translations().get("αλογοι")).isGreaterThan(0.99);
        assertThat(entry.fertilities().get(1)).isGreaterThan(0.95);
        assertThat(MODEL.lexicon("never")).isEmpty();
    }

    @Test
    void tenPairsAreEnough() {
        Corpus corpus = new Corpus(
                Text.of(
                        "le chat",
                        "le chien",
                        "un chat",
                        "un chien",
                        "le chat dort",
                        "un chien dort",
                        "le chien mange",
                        "un chat mange",
                        "il dort",
                        "il mange"),
                Text.of(
                        "the cat",
                        "the dog",
                        "a cat",
                        "a dog",
                        "the cat sleeps",
                        "a dog sleeps",
                        "the dog eats",
                        "a cat eats",
                        "he sleeps",
                        "he eats"));
        assertThat(new AgreementAligner().train(corpus, ONE).over(corpus).links(4))
                .containsExactly(new Link(0, 0), new Link(1, 1), new Link(2, 2));
    }

    @Test
    void oneSentenceManyTimesGivesItsDiagonal() {
        Corpus corpus = new Corpus(
                Text.of(Collections.nCopies(10_000, "le chat dort").toArray(String[]::new)),
                Text.of(Collections.nCopies(10_000, "the cat sleeps").toArray(String[]::new)));
        assertThat(new AgreementAligner().train(corpus, ONE).over(corpus).links(0))
                .containsExactly(new Link(0, 0), new Link(1, 1), new Link(2, 2));
    }

    @Test
    void theUnknownWordMayStandInTheCorpus() {
        Vocabulary few = new Vocabulary();
        CORPUS.source().words(0).stream().skip(1).forEach(few::add);
        Corpus corpus = new Corpus(CORPUS.source().in(few), CORPUS.target());
        assertThat(new AgreementAligner().train(corpus, ONE).over(corpus).links(0))
                .containsAll(SWAPPED.subList(1, 4));
    }

    @Test
    void aPairOfAThousandWordsHasFiniteProbabilities() {
        List<String> source = IntStream.range(0, 250)
                .boxed()
                .flatMap(pair -> CORPUS.source().words(pair).stream())
                .toList();
        List<String> target = IntStream.range(0, 250)
                .boxed()
                .flatMap(pair -> CORPUS.target().words(pair).stream())
                .toList();
        assertThat(MODEL.align(source, target)).hasSize(1000).startsWith(SWAPPED.toArray(Link[]::new));
        for (List<String> other : List.of(target.subList(0, 1), Collections.nCopies(1000, "unseen"))) {
            LinkProbabilities probabilities = MODEL.probabilities(source, other);
            for (int word = 0; word < 1000; word++) {
                assertThat(probabilities.both(word, word % other.size())).isBetween(0.0, 1.001);
            }
        }
    }

    @Test
    void emptyAndOverlongPairsGetNoLinks() {
        assertThat(MODEL.align(List.of(), List.of("аслово"))).isEmpty();
        assertThat(MODEL.align(Collections.nCopies(1001, "αλογοι"), List.of("аслово")))
                .isEmpty();
    }

    @Test
    void aCorpusWithNoUsablePairIsRefused() {
        assertThatThrownBy(() -> new AgreementAligner().train(new Corpus(Text.of("a", ""), Text.of("", "b")), ONE))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("2 of 2 pairs");
    }
}
