package bravo.mt.glossary.aligned;

import bravo.mt.api.glossary.GlossaryEntry;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Turns seed pairs into glossary entries: filters and grows them, and puts the most frequent sources first. */
final class EntrySelector {
    /** A word's translation is left out if its best one is this many times as frequent. */
    private static final int MAX_RATIO_TO_BEST = 40;

    /** The least probability of a locution with several words on both sides. */
    private static final double LEAST_FOR_TERM = 0.08;

    /**
     * The same with a single word on one side, which often translates only a part of the other. Such an entry also
     * needs half the count of the best translation.
     */
    private static final double LEAST_FOR_UNEVEN = 0.25;

    private static final int MAX_RARE_COUNT = 3;
    private static final int EXAMPLE_WORDS = 12;

    private final LinkedCorpus corpus;
    private final AlignedMethod settings;
    private final Map<IntList, Map<IntList, CandidateEntry>> bySource = new LinkedHashMap<>();

    EntrySelector(LinkedCorpus corpus, AlignedMethod settings) {
        this.corpus = corpus;
        this.settings = settings;
    }

    List<GlossaryEntry> entries(List<SeedPair> seeds) {
        TermCohesion cohesion = new TermCohesion(corpus, settings.minCohesion());
        LocutionSymmetry symmetry = new LocutionSymmetry(corpus);
        for (SeedPair seed : seeds) {
            Optional<CandidateEntry> grown = seed.count() >= settings.minCount() && cohesion.accepts(seed)
                    ? new LocutionGrower(corpus, seed, settings.minCount()).grow()
                    : Optional.empty();
            grown.filter(symmetry::accepts).ifPresent(this::add);
            if (seed.isWordPair()) {
                add(new CandidateEntry(
                        seed.source(),
                        seed.target(),
                        IntStream.range(0, seed.count())
                                .map(each -> seed.start(each, 0))
                                .toArray()));
            }
        }
        return bySource.values().stream()
                .map(candidates -> translations(candidates.values()))
                .filter(entries -> !entries.isEmpty())
                .sorted(Comparator.comparingDouble(entries -> -entries.get(0).count()))
                .flatMap(List::stream)
                .toList();
    }

    private void add(CandidateEntry candidate) {
        bySource.computeIfAbsent(candidate.source(), source -> new LinkedHashMap<>())
                .merge(candidate.target(), candidate, (old, other) -> other.count() > old.count() ? other : old);
    }

    /** The translations of one source that are worth listing, the most probable first. */
    private List<GlossaryEntry> translations(Collection<CandidateEntry> candidates) {
        List<CandidateEntry> ranked = candidates.stream()
                .sorted(Comparator.comparingInt(translation -> -translation.count()))
                .toList();
        int best = ranked.get(0).count();
        int uses = Math.max(best, corpus.side(0).count(ranked.get(0).source()));
        List<CandidateEntry> listed = ranked.stream()
                .filter(translation -> isWorthListing(translation, best, uses))
                .toList();
        // One use may count for two translations, such as "not" and "do not".
        double total =
                Math.max(uses, listed.stream().mapToInt(CandidateEntry::count).sum());
        return listed.stream()
                .filter(translation -> translation.count() / total >= settings.minProbability())
                .map(translation -> new GlossaryEntry(
                        corpus.side(0).locution(translation.source()),
                        corpus.side(1).locution(translation.target()),
                        translation.count() / total,
                        translation.count(),
                        example(translation)))
                .toList();
    }

    /** A link that was seen once counts only for a word that is too rare to have more. */
    private static boolean isWorthListing(CandidateEntry candidate, int best, int uses) {
        int count = candidate.count();
        if (candidate.isWordPair()) {
            return count * MAX_RATIO_TO_BEST >= best && (count > 1 || uses <= MAX_RARE_COUNT);
        }
        return (candidate.source().size() > 1 && candidate.target().size() > 1)
                ? count >= LEAST_FOR_TERM * uses
                : count >= LEAST_FOR_UNEVEN * uses && 2 * count >= best;
    }

    /** The example to show: the first sentence pair whose source length is nearest to {@link #EXAMPLE_WORDS}. */
    private int example(CandidateEntry candidate) {
        IndexedText source = corpus.side(0);
        return Arrays.stream(candidate.places())
                .mapToObj(source::sentenceAt)
                .min(Comparator.comparingInt(
                        pair -> Math.abs(source.start(pair + 1) - source.start(pair) - 1 - EXAMPLE_WORDS)))
                .orElseThrow();
    }
}
