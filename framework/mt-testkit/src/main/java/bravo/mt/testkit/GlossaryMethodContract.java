package bravo.mt.testkit;

import static bravo.mt.testkit.Checks.require;

import bravo.mt.api.Job;
import bravo.mt.api.glossary.GlossaryEntry;
import bravo.mt.api.glossary.GlossaryMethod;
import bravo.mt.api.glossary.Locution;
import bravo.mt.api.text.Corpus;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/**
 * Checks a {@link GlossaryMethod}: it finds the translation of a common word, its entries have probabilities and
 * examples that show them, and the number of threads changes nothing.
 */
public abstract class GlossaryMethodContract extends PluginContract<GlossaryMethod> {
    /** For a subclass, which JUnit makes. */
    protected GlossaryMethodContract() {
        super(GlossaryMethod.class);
    }

    @Test
    void findsTheTranslationOfACommonWord() {
        require(
                extract(Samples.corpus(), 1).stream()
                        .anyMatch(entry -> entry.source().words().contains("chien")
                                && entry.target().words().contains("dog")),
                "no entry has 'chien' and 'dog', which always stand together; are the sides swapped?");
    }

    @Test
    void theTranslationsOfASourceShareAProbabilityOfAtMostOne() {
        Map<Locution, Double> sums = new HashMap<>();
        for (GlossaryEntry entry : extract(Samples.corpus(), 1)) {
            double sum = sums.merge(entry.source(), entry.probability(), Double::sum);
            require(
                    entry.probability() >= 0 && entry.count() >= 0 && sum < 1.001,
                    "with %s, its source's probabilities sum to %s; give that of the target, given the source",
                    entry,
                    sum);
        }
    }

    @Test
    void anEntrysExampleShowsIt() {
        Corpus corpus = ToyGrammar.corpusWithHoles();
        for (GlossaryEntry entry : extract(corpus, 1)) {
            int pair = entry.example();
            require(
                    pair >= 0
                            && pair < corpus.size()
                            && corpus.source()
                                    .words(pair)
                                    .containsAll(entry.source().words())
                            && corpus.target()
                                    .words(pair)
                                    .containsAll(entry.target().words()),
                    "the example of %s lacks its words; count pairs from 0, those with an empty side included",
                    entry);
        }
    }

    @Test
    void anyNumberOfThreadsGivesTheSameEntries() {
        Corpus corpus = ToyGrammar.corpus(ToyGrammar.MANY_PAIRS);
        require(
                extract(corpus, 1).equals(extract(corpus, 3)),
                "1 thread and 3 give other entries, or another order; sum in a fixed order, and break ties");
    }

    private List<GlossaryEntry> extract(Corpus corpus, int threads) {
        return Checks.surviving(
                "any corpus, even with empty sentences and the id Vocabulary.UNKNOWN",
                () -> plugin().extract(corpus, Samples::alignment, Job.silent(threads)));
    }
}
