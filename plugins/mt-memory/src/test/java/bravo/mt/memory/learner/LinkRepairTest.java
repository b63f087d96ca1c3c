package bravo.mt.memory.learner;

import static org.assertj.core.api.Assertions.assertThat;

import bravo.mt.api.align.Link;
import bravo.mt.api.lm.LanguageModel;
import bravo.mt.api.memory.Example;
import bravo.mt.api.text.Vocabulary;
import bravo.mt.support.WhitespaceWords;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class LinkRepairTest {
    @Test
    void aNewWordTakesTheContentWordThatIsLeftOver() {
        AlignedAddedPair pair = pair("je vois un tournevis .", "i see a screwdriver .", "0-0 1-1 2-2 4-4");
        assertThat(translation(pair, 3)).containsExactly("screwdriver");
    }

    @Test
    void spellingUncrossesTwoNewWords() {
        AlignedAddedPair pair = pair("un météore toxique", "a toxic meteor", "0-0 1-1 2-2");
        assertThat(translation(pair, 1)).containsExactly("meteor");
        assertThat(translation(pair, 2)).containsExactly("toxic");
    }

    @Test
    void theOnlyWordsWithoutLinksTranslateEachOtherHoweverShortOrFarApart() {
        AlignedAddedPair pair = pair("yak , je vois un .", "i see , see a gnu .", "1-2 2-0 3-1 3-3 4-4 5-6");
        assertThat(translation(pair, 0)).containsExactly("gnu");
    }

    @Test
    void aTermOfTwoNewWordsStaysWhole() {
        AlignedAddedPair pair = pair("un autocuiseur .", "a pressure cooker .", "0-0 1-2 2-3");
        assertThat(translation(pair, 1)).containsExactly("pressure", "cooker");
    }

    @Test
    void aWordThatSharesItsTranslationHasNoneOfItsOwn() {
        assertThat(pair("pomme de terre", "potato", "0-0 1-0 2-0").translation(0, 1))
                .isEmpty();
    }

    @Test
    void aWordIsExpectedBesideItsNearestLinkedNeighboursTranslation() {
        Random random = new Random(1);
        for (int trial = 0; trial < 300; trial++) {
            PairLinks links = new PairLinks(12, 9);
            for (int change = random.nextInt(8); change > 0; change--) {
                links.add(random.nextInt(12), random.nextInt(9));
                links.replace(random.nextInt(12), random.nextInt(9));
            }
            for (int word = 0; word < 12; word++) {
                assertThat(links.expectedTargetPosition(word)).isEqualTo(expectedByScanning(links, word, 12, 9));
            }
        }
    }

    @Test
    void inAWholeDocumentEachNameIsLinkedToItsOwnCopy() {
        String text = "Alice meets Robert . ".repeat(6000);
        AlignedAddedPair pair = pair(text, text, "");
        assertThat(pair.translation(23_998, 23_999)).contains(new AlignedAddedPair.Range(23_998, 23_999));
    }

    private static int expectedByScanning(PairLinks links, int word, int sources, int targets) {
        for (int distance = 1; distance < sources; distance++) {
            if (word >= distance && links.isSourceLinked(word - distance)) {
                return links.targets(word - distance).max().orElseThrow() + distance;
            }
            if (word + distance < sources && links.isSourceLinked(word + distance)) {
                return Math.max(0, links.targets(word + distance).min().orElseThrow() - distance);
            }
        }
        return word * targets / sources;
    }

    private static List<String> translation(AlignedAddedPair pair, int word) {
        return pair.target(pair.translation(word, word + 1).orElseThrow());
    }

    static AlignedAddedPair pair(String source, String target, String links) {
        List<Link> parsed = WhitespaceWords.of(links).stream()
                .map(link -> new Link(link.charAt(0) - '0', link.charAt(2) - '0'))
                .toList();
        Vocabulary common = new Vocabulary();
        WhitespaceWords.of("i see a , .").forEach(common::add);
        return new AlignedAddedPair(
                0,
                new Example(source, target, WhitespaceWords.of(source), WhitespaceWords.of(target), parsed),
                new TargetWordStatistics(new Uniform(common)));
    }

    private record Uniform(Vocabulary vocabulary) implements LanguageModel {
        @Override
        public int stateSize() {
            return 0;
        }

        @Override
        public void start(int[] state, int at) {}

        @Override
        public void startAnywhere(int[] state, int at) {}

        @Override
        public float advance(int[] state, int at, int word) {
            return end(state, at);
        }

        @Override
        public float end(int[] state, int at) {
            return (float) -Math.log(vocabulary.size() + 1.0);
        }
    }
}
