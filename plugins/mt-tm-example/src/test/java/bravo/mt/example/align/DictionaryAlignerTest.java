package bravo.mt.example.align;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import bravo.mt.api.align.CorpusAlignment;
import bravo.mt.api.align.Link;
import bravo.mt.api.align.LinkProbabilities;
import bravo.mt.api.memory.BilingualDictionary.Entry;
import bravo.mt.api.memory.ChunkAligner;
import bravo.mt.api.memory.Example;
import bravo.mt.api.text.Corpus;
import bravo.mt.api.text.Text;
import bravo.mt.example.dictionary.GuessedLanguages;
import bravo.mt.example.dictionary.StoredDictionary;
import bravo.mt.support.WhitespaceWords;
import bravo.mt.words.Language;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DictionaryAlignerTest {
    private static final String SOURCE = "fue elegido por las autoridades monetarias de Santander .";
    private static final String TARGET = "he was chosen by the monetary authorities of Santander .";
    private static final List<String> ENTRIES = List.of(
            "fue=was",
            "elegido=chosen",
            "por=by",
            "las=the",
            "autoridades=authority",
            "monetarias=monetary",
            "de=of",
            ".=.");

    @TempDir
    Path folder;

    @Test
    void aChunkOfFigure4IsAlignedAcrossAChangeOfOrderAndOfNumber() throws IOException {
        assertThat(pair(true, false, ENTRIES, SOURCE, TARGET).align(2, 6)).contains(new ChunkAligner.Segment(3, 7, 0));
    }

    @Test
    void withoutRootsAndSynonymsAnotherFormCostsAPenalty() throws IOException {
        assertThat(pair(false, false, ENTRIES, SOURCE, TARGET).align(2, 6))
                .contains(new ChunkAligner.Segment(3, 6, 5 + 1.5));
    }

    @Test
    void aSynonymOfATranslationIsAssociated() throws IOException {
        ChunkAligner.Pair pair =
                pair(true, false, List.of("comprar=buy"), "para comprar el banco", "to purchase the bank");
        assertThat(pair.associated(1, 1)).isTrue();
        assertThat(pair.associated(1, 3)).isFalse();
    }

    @Test
    void aWordOnBothSidesCostsLittleThoughTheDictionaryLacksIt() throws IOException {
        assertThat(pair(true, false, ENTRIES, SOURCE, TARGET).align(6, 8)).contains(new ChunkAligner.Segment(7, 9, 1));
    }

    @Test
    void aBoundaryThatOnlyTheSourceTouchesCostsItsWeight() throws IOException {
        assertThat(pair(true, false, ENTRIES, SOURCE, TARGET).align(0, 3)).contains(new ChunkAligner.Segment(1, 4, 2));
    }

    @Test
    void aChunkWithoutAnAnchorIsNotAligned() throws IOException {
        assertThat(pair(true, false, List.of("de=of"), "de uno de dos", "of one of two")
                        .align(0, 2))
                .isEmpty();
    }

    @Test
    void manyToOneAlignsSection8sBillions() throws IOException {
        List<String> entries = List.of("mil millones=billion", "son=are");
        assertThat(pair(true, false, entries, "son mil millones ya", "they are billion now")
                        .align(1, 3))
                .isEmpty();
        assertThat(pair(true, true, entries, "son mil millones ya", "they are billion now")
                        .align(1, 3)
                        .map(ChunkAligner.Segment::from))
                .contains(2);
    }

    @Test
    void tuningLearnsThatUnassociatedNeighboursStayOutside() {
        Text source = Text.of(Collections.nCopies(500, "a b c").toArray(String[]::new));
        Text target = Text.of(Collections.nCopies(500, "x y z").toArray(String[]::new));
        WordAssociator associator = new WordAssociator(
                lexicon(List.of("b=y")), new Language("und"), new MinorWords(Set.of(), Set.of()), false, false);
        AlignmentTestWeightTable table =
                AlignmentTestWeightTable.of(List.of(new TestWeights(1, 1, 1, 1, 1, 1, 1, 1, 1)));
        AlignmentTestWeightTuner.tune(table, associator, new Corpus(source, target), new CorpusAlignment() {
            @Override
            public List<Link> links(int pair) {
                return List.of(new Link(1, 1));
            }

            @Override
            public LinkProbabilities probabilities(int pair) {
                return LinkProbabilities.certain(3, 3, links(pair));
            }
        });
        double[] weights = table.forLength(2);
        assertThat(weights[TestWeights.TARGET])
                .isGreaterThan(weights[TestWeights.DIFFERENCE] + weights[TestWeights.BOUNDARY]);
        assertThat(DoubleStream.of(weights).sum()).isCloseTo(8, within(1e-9));
    }

    @Test
    void aLinkThatLeavesTheSegmentPutsAShortChunkOverTheCut() {
        LinkedPair pair = new LinkedPair(List.of(new Link(0, 0), new Link(1, 2), new Link(2, 1)));
        assertThat(pair.align(1, 3)).contains(new ChunkAligner.Segment(1, 3, 0));
        assertThat(pair.align(0, 2).orElseThrow().penalty()).isGreaterThan(5 * 2);
    }

    private ChunkAligner.Pair pair(
            boolean synonyms, boolean manyToOne, List<String> entries, String source, String target)
            throws IOException {
        new GuessedLanguages(new Language("es"), new Language("en")).write(folder);
        AlignmentTestWeightTable.of(TestWeights.DEFAULTS).write(folder);
        return new DictionaryAlignerTrainer(synonyms, manyToOne, TestWeights.DEFAULTS, false, List.of(), List.of())
                .load(folder, lexicon(entries))
                .prepare(
                        new Example(source, target, WhitespaceWords.of(source), WhitespaceWords.of(target), List.of()));
    }

    private static StoredDictionary lexicon(List<String> entries) {
        return new StoredDictionary(entries.stream()
                .map(entry -> entry.split("=", 2))
                .map(sides -> new Entry(WhitespaceWords.of(sides[0]), WhitespaceWords.of(sides[1]), 1, 1))
                .toList());
    }
}
