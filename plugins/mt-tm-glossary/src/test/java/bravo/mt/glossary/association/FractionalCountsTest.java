package bravo.mt.glossary.association;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import bravo.mt.api.Job;
import bravo.mt.api.glossary.GlossaryEntry;
import bravo.mt.api.text.Corpus;
import bravo.mt.api.text.Text;
import java.util.List;
import org.junit.jupiter.api.Test;

class FractionalCountsTest {
    private final Corpus corpus = new Corpus(
            Text.of("la maison", "la fleur", "la maison bleue"), Text.of("the house", "the flower", "the blue house"));

    @Test
    void countsAndInformationAreThoseOfFormulas31And32() {
        WordAssociation best = new FractionalCounts(corpus)
                .mostInformative(source("maison"), 2, 1)
                .get(0);
        assertThat(best.target()).isEqualTo(target("house"));
        assertThat(best.count()).isCloseTo(1.0 / 2 + 1.0 / 3, within(1e-12));
        assertThat(best.information()).isCloseTo(Math.log((5.0 / 12) / (2.0 / 7)), within(1e-12));
    }

    @Test
    void afterAnEliminationTheCountsAreThoseOfTheShortenedText() {
        FractionalCounts counts = new FractionalCounts(corpus);
        assertThat(counts.eliminate(source("la"), target("the"))).isEqualTo(3);
        WordAssociation best = counts.commonest(source("maison"), 1).get(0);
        assertThat(best.probability()).isCloseTo(0.75, within(1e-12));
        assertThat(best.information()).isCloseTo(Math.log(0.75 / 0.5), within(1e-12));
    }

    @Test
    void eliminationLeavesEachWordItsOwnTranslation() {
        Corpus pairs = new Corpus(
                Text.of("a b", "a c", "b c", "a d", "b d", "c d"), Text.of("A B", "C A", "B C", "A D", "D B", "C D"));
        List<GlossaryEntry> entries = new EliminationMethod(0.1, 2)
                .extract(
                        pairs,
                        () -> {
                            throw new AssertionError("needs no aligner");
                        },
                        Job.silent(1));
        assertThat(entries)
                .extracting(entry -> entry.source() + "=" + entry.target())
                .contains("a=A", "b=B", "c=C")
                .allMatch(pair -> pair.substring(0, 1).equalsIgnoreCase(pair.substring(2)));
    }

    private int source(String word) {
        return corpus.source().vocabulary().id(word);
    }

    private int target(String word) {
        return corpus.target().vocabulary().id(word);
    }
}
