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

/** Chooses the entries among the cores, and puts the most frequent sources first. */
final class EntrySelector {
    /** A word's translation is left out if its best one is this many times as frequent. */
    private static final int WORD_RIVAL = 40;

    /** The least probability of a locution with several words on both sides. */
    private static final double LEAST_FOR_TERM = 0.08;

    /** With one word on a side, which often translates only a part; it also needs half the count of the best. */
    private static final double LEAST_FOR_UNEVEN = 0.25;

    private static final int RARE = 3;
    private static final int EXAMPLE_WORDS = 12;

    private final LinkedCorpus corpus;
    private final AlignedMethod settings;
    private final Map<IntList, Map<IntList, CandidateEntry>> bySource = new LinkedHashMap<>();

    EntrySelector(LinkedCorpus corpus, AlignedMethod settings) {
        this.corpus = corpus;
        this.settings = settings;
    }

    List<GlossaryEntry> entries(List<SeedPair> cores) {
        TermCohesion cohesion = new TermCohesion(corpus, settings.minCohesion());
        LocutionSymmetry agreement = new LocutionSymmetry(corpus);
        for (SeedPair core : cores) {
            Optional<CandidateEntry> grown = core.count() >= settings.minCount() && cohesion.holds(core)
                    ? new LocutionGrower(corpus, core, settings.minCount()).grow()
                    : Optional.empty();
            grown.filter(agreement::holds).ifPresent(this::add);
            if (core.isWordPair()) {
                add(new CandidateEntry(
                        core.source(),
                        core.target(),
                        IntStream.range(0, core.count())
                                .map(each -> core.start(each, 0))
                                .toArray()));
            }
        }
        return bySource.values().stream()
                .map(rivals -> translations(rivals.values()))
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
    private List<GlossaryEntry> translations(Collection<CandidateEntry> rivals) {
        List<CandidateEntry> ranked = rivals.stream()
                .sorted(Comparator.comparingInt(rival -> -rival.count()))
                .toList();
        int best = ranked.get(0).count();
        int uses = Math.max(best, corpus.side(0).count(ranked.get(0).source()));
        List<CandidateEntry> worthy =
                ranked.stream().filter(rival -> isWorthy(rival, best, uses)).toList();
        // One use may count for two translations, such as "not" and "do not".
        double total =
                Math.max(uses, worthy.stream().mapToInt(CandidateEntry::count).sum());
        return worthy.stream()
                .filter(rival -> rival.count() / total >= settings.minProbability())
                .map(rival -> new GlossaryEntry(
                        corpus.side(0).locution(rival.source()),
                        corpus.side(1).locution(rival.target()),
                        rival.count() / total,
                        rival.count(),
                        example(rival)))
                .toList();
    }

    /** A link that was seen once counts only for a word that is too rare to have more. */
    private static boolean isWorthy(CandidateEntry candidate, int best, int uses) {
        int count = candidate.count();
        if (candidate.isWordPair()) {
            return count * WORD_RIVAL >= best && (count > 1 || uses <= RARE);
        }
        return (candidate.source().size() > 1 && candidate.target().size() > 1)
                ? count >= LEAST_FOR_TERM * uses
                : count >= LEAST_FOR_UNEVEN * uses && 2 * count >= best;
    }

    /** The first pair whose length is nearest to one that is quick to read. */
    private int example(CandidateEntry candidate) {
        IndexedText source = corpus.side(0);
        return Arrays.stream(candidate.places())
                .mapToObj(source::sentenceAt)
                .min(Comparator.comparingInt(
                        pair -> Math.abs(source.start(pair + 1) - source.start(pair) - 1 - EXAMPLE_WORDS)))
                .orElseThrow();
    }
}
