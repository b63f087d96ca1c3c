package bravo.mt.glossary.aligned;

import static org.assertj.core.api.Assertions.assertThat;

import bravo.mt.api.Job;
import bravo.mt.api.align.AlignmentModel;
import bravo.mt.api.align.LexiconEntry;
import bravo.mt.api.align.Link;
import bravo.mt.api.text.Corpus;
import bravo.mt.api.text.Text;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;

class AlignedMethodTest {
    private static final Set<String> DICTIONARY = Set.of(
            "taux rate",
            "chômage unemployment",
            "dubé dub",
            "dubé é",
            "accord agreement",
            "droit law",
            "litige dispute",
            "commercial trade",
            "mondial world");

    /** Links the words that the dictionary pairs. */
    private record Dictionary() implements AlignmentModel {
        @Override
        public List<Link> align(List<String> source, List<String> target) {
            List<Link> links = new ArrayList<>();
            for (int from = 0; from < source.size(); from++) {
                for (int to = 0; to < target.size(); to++) {
                    if (DICTIONARY.contains(source.get(from) + " " + target.get(to))) {
                        links.add(new Link(from, to));
                    }
                }
            }
            return links;
        }

        @Override
        public Optional<LexiconEntry> lexicon(String targetWord) {
            return Optional.empty();
        }

        @Override
        public void save(Path folder) {
            throw new UnsupportedOperationException();
        }
    }

    /** The entries of a corpus in which each of some pairs, written "source = target", stands in a numbered frame. */
    private static List<String> entries(String... pairs) {
        String[] sources = new String[pairs.length];
        String[] targets = new String[pairs.length];
        for (int pair = 0; pair < pairs.length; pair++) {
            String[] sides = pairs[pair].split(" = ", 2);
            sources[pair] = pair + " le " + sides[0] + " , et nous y sommes avec vous";
            targets[pair] = pair + " the " + sides[1] + " , and we are there with you";
        }
        return new AlignedMethod()
                .extract(new Corpus(Text.of(sources), Text.of(targets)), Dictionary::new, Job.silent(1)).stream()
                        .map(entry -> entry.source() + " = " + entry.target())
                        .toList();
    }

    @Test
    void aCompoundThatIsSeenTwiceIsATerm() {
        String term = "taux de chômage = unemployment rate";
        assertThat(entries(term, term)).contains(term);
        assertThat(entries(term)).doesNotContain(term);
    }

    @Test
    void twoModifiersWithoutTheirNounAreAFragment() {
        String modifiers = "commercial mondial = world trade";
        assertThat(entries(modifiers, modifiers, modifiers)).contains(modifiers);
        assertThat(entries(
                        "accord " + modifiers + " agreement",
                        "droit " + modifiers + " law",
                        "litige " + modifiers + " dispute"))
                .doesNotContain(modifiers);
    }

    @Test
    void aWordThatWasCutInTwoIsNoLocution() {
        String cut = "dubé = dub é";
        assertThat(entries(cut, cut, cut)).doesNotContain(cut);
    }
}
