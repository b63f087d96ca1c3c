package bravo.mt.glossary.aligned;

import bravo.mt.api.Job;
import bravo.mt.api.Plugin;
import bravo.mt.api.Setting;
import bravo.mt.api.align.AlignmentModel;
import bravo.mt.api.glossary.GlossaryEntry;
import bravo.mt.api.glossary.GlossaryMethod;
import bravo.mt.api.text.Corpus;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;

/**
 * The default glossary method. It works in four stages: {@link SeedPairFinder} extracts phrase pairs from the word
 * links; {@link TermCohesion} drops chance combinations of words; {@link LocutionGrower} adds the function words that
 * nearly always go with a pair, and drops fragments of longer terms; {@link LocutionSymmetry} drops pairs whose sides
 * do not fully translate each other.
 */
@Plugin(name = "aligned", description = "Words, terms and fixed locutions, from the aligner's links")
public record AlignedMethod(
        @Setting(value = "A locution is seen in at least this many different pairs", min = 2)
        int minCount,

        @Setting(value = "The most words from a term's first content word to its last", min = 1, max = 12)
        int maxLength,

        @Setting(value = "Less probable translations are left out", min = 0, max = 1)
        double minProbability,

        @Setting(value = "The least cohesion of a term: its count relative to its parts'", min = 0, max = 1)
        double minCohesion)
        implements GlossaryMethod {
    public AlignedMethod() {
        this(2, 7, 0.02, 0.008);
    }

    @Override
    public List<GlossaryEntry> extract(Corpus corpus, Supplier<AlignmentModel> alignment, Job job) {
        LinkedCorpus linked = LinkedCorpus.of(corpus, alignment.get(), job);
        List<GlossaryEntry> entries = new EntrySelector(linked, this).entries(new SeedPairFinder(linked, this).find());
        if (entries.stream()
                .allMatch(entry ->
                        entry.source().words().size() + entry.target().words().size() == 2)) {
            job.note(String.format(
                    Locale.ROOT,
                    "only single words are listed: a locution must recur in %d different pairs,"
                            + " and none does in these %,d;"
                            + " add text, or lower method.min-count",
                    minCount,
                    corpus.size()));
        }
        return entries;
    }
}
