package bravo.mt.glossary.aligned;

import bravo.mt.api.glossary.GlossaryEntry;
import bravo.mt.words.WordRoles.Role;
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
final class Selection {
    /** A translation is left out if the source's best one is this many times as frequent: for words, for locutions. */
    private static final int WORD_RIVAL = 40;

    private static final int LOCUTION_RIVAL = 4;
    private static final double LEAST_LOCUTION_PROBABILITY = 0.15;

    /** How many times more firmly words must hold together if they are translated one by one, in their order. */
    private static final int LITERAL = 6;

    private static final int RARE = 3;
    private static final int EXAMPLE_WORDS = 12;

    private final LinkedCorpus corpus;
    private final AlignedMethod settings;
    private final Map<IntList, Map<IntList, Candidate>> bySource = new LinkedHashMap<>();

    Selection(LinkedCorpus corpus, AlignedMethod settings) {
        this.corpus = corpus;
        this.settings = settings;
    }

    List<GlossaryEntry> entries(List<Core> cores) {
        for (Core core : cores) {
            Optional<Candidate> grown = core.count() >= settings.minCount() && holdsTogether(core)
                    ? new Growth(corpus, core, settings.minCount()).grow()
                    : Optional.empty();
            grown.ifPresent(this::add);
            if (core.isWordPair()) {
                add(new Candidate(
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

    private void add(Candidate candidate) {
        bySource.computeIfAbsent(candidate.source(), source -> new LinkedHashMap<>())
                .merge(candidate.target(), candidate, (old, other) -> other.count() > old.count() ? other : old);
    }

    private boolean holdsTogether(Core core) {
        if (core.source().size() == 1 || core.target().size() == 1) {
            return true;
        }
        if (isName(core)) {
            return false;
        }
        double cohesion = Math.sqrt(cohesion(corpus.side(0), core.source()) * cohesion(corpus.side(1), core.target()));
        return cohesion >= settings.minCohesion() * (isLiteral(core) ? LITERAL : 1);
    }

    /** Whether most of the words are the same on both sides, so that there is nothing to look up. */
    private boolean isName(Core core) {
        List<String> target = corpus.side(1).locution(core.target()).words();
        return 2
                        * corpus.side(0).locution(core.source()).words().stream()
                                .filter(target::contains)
                                .count()
                > core.source().size();
    }

    /** At the weakest joint between content words, count(whole) / sqrt(count(before) * count(after)). */
    private static double cohesion(Side side, IntList words) {
        double weakest = 1;
        int previous = 0;
        for (int next = 1; next < words.size(); next++) {
            if (side.role(words.getInt(next)) == Role.CONTENT) {
                double parts = (double) side.count(words.subList(0, previous + 1))
                        * side.count(words.subList(next, words.size()));
                weakest = Math.min(weakest, side.count(words) / Math.sqrt(parts));
                previous = next;
            }
        }
        return weakest;
    }

    /** Whether the sides have the same first and last words, and no preposition joins the source's. */
    private boolean isLiteral(Core core) {
        int first = core.start(0, 0);
        int last = first + core.source().size() - 1;
        return corpus.lastLink(0, first) < corpus.firstLink(0, last)
                && core.source().intStream().noneMatch(word -> corpus.side(0).role(word) == Role.PREPOSITION);
    }

    /** The translations of one source that are worth listing, the most probable first. */
    private List<GlossaryEntry> translations(Collection<Candidate> rivals) {
        List<Candidate> ranked = rivals.stream()
                .sorted(Comparator.comparingInt(rival -> -rival.count()))
                .toList();
        int best = ranked.get(0).count();
        int uses = Math.max(best, corpus.side(0).count(ranked.get(0).source()));
        List<Candidate> worthy =
                ranked.stream().filter(rival -> isWorthy(rival, best, uses)).toList();
        // One use may count for two translations, such as "not" and "do not".
        double total = Math.max(uses, worthy.stream().mapToInt(Candidate::count).sum());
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
    private static boolean isWorthy(Candidate candidate, int best, int uses) {
        int count = candidate.count();
        return candidate.isWordPair()
                ? count * WORD_RIVAL >= best && (count > 1 || uses <= RARE)
                : count * LOCUTION_RIVAL >= best && count >= LEAST_LOCUTION_PROBABILITY * uses;
    }

    /** The first pair whose length is nearest to one that is quick to read. */
    private int example(Candidate candidate) {
        Side source = corpus.side(0);
        return Arrays.stream(candidate.places())
                .mapToObj(source::sentenceAt)
                .min(Comparator.comparingInt(
                        pair -> Math.abs(source.start(pair + 1) - source.start(pair) - 1 - EXAMPLE_WORDS)))
                .orElseThrow();
    }
}
