package bravo.mt.glossary.generation;

import bravo.mt.api.Job;
import bravo.mt.api.Plugin;
import bravo.mt.api.Setting;
import bravo.mt.api.align.AlignmentModel;
import bravo.mt.api.glossary.GlossaryEntry;
import bravo.mt.api.glossary.GlossaryMethod;
import bravo.mt.api.glossary.Locution;
import bravo.mt.api.text.Corpus;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/**
 * The complex glossary of section 5. Entries with a locution on either side come first, the surest at the top; then
 * the single words, the commonest first. An entry with an empty target is the null word's.
 */
@Plugin(name = "locutions", description = "Words and fixed locutions, with gaps, found by secondary generation")
public record LocutionsMethod(
        @Setting(value = "The most translations listed for a word or locution", min = 1)
        int keep,

        @Setting(value = "Rounds in which locutions grow", min = 0)
        int rounds,

        @Setting(value = "The mutual information that two words must exceed, in nats")
        double minInformation,

        @Setting(value = "How often a locution must occur", min = 1)
        int minCount,

        @Setting(value = "The most rounds of training the generation model before locutions grow", min = 1)
        int generationRounds)
        implements GlossaryMethod {
    private static final double TOLERANCE = 0.02;

    public LocutionsMethod() {
        this(10, 3, 3, 3, 5);
    }

    @Override
    public List<GlossaryEntry> extract(Corpus corpus, Supplier<AlignmentModel> alignment, Job job) {
        UsablePairs pairs = new UsablePairs(corpus, job);
        LocutionSearch search = new LocutionSearch(pairs.corpus(), job);
        search.train(generationRounds, TOLERANCE);
        List<GlossaryEntry> words = search.primaryWordCounts().entries(pairs, keep);
        for (int round = 0; round < rounds && search.grow(minInformation, minCount) > 0; round++) {
            search.train(1, TOLERANCE);
        }
        List<GlossaryEntry> units = search.primaryWordCounts().entries(pairs, keep);
        List<GlossaryEntry> locutions = units.stream()
                .filter(entry -> hasLocution(entry) && isAttested(entry))
                .toList();
        if (locutions.isEmpty()) {
            job.note(whyNone(pairs.corpus().size()));
            return words;
        }
        List<GlossaryEntry> entries = new ArrayList<>(new LocutionRanking(pairs.corpus()).rank(locutions));
        units.stream().filter(entry -> !hasLocution(entry)).forEach(entries::add);
        // A word that was seen only within locutions keeps the translations that it had before they were joined.
        Set<Locution> listed = entries.stream().map(GlossaryEntry::source).collect(Collectors.toSet());
        words.stream().filter(entry -> !listed.contains(entry.source())).forEach(entries::add);
        return entries;
    }

    private String whyNone(int pairs) {
        return rounds == 0
                ? "single words only: no locutions are sought when rounds is 0"
                : "single words only: a locution must act as one word at least " + minCount
                        + " times, with mutual information above " + minInformation + ", and none does in these "
                        + pairs
                        + " pairs; more text would help";
    }

    private boolean isAttested(GlossaryEntry entry) {
        return entry.count() > minCount - 0.5 && !entry.target().runs().isEmpty();
    }

    private static boolean hasLocution(GlossaryEntry entry) {
        return entry.source().words().size() > 1 || entry.target().words().size() > 1;
    }
}
