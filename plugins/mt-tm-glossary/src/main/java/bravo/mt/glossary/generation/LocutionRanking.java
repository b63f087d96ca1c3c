package bravo.mt.glossary.generation;

import bravo.mt.api.glossary.GlossaryEntry;
import bravo.mt.api.glossary.Locution;
import bravo.mt.api.text.Corpus;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Ranks the entries that have a locution. The score is the Dice-like overlap of the two sides' occurrences, times the
 * square root of the translation's probability, times the entry's {@link Termhood}.
 */
final class LocutionRanking {
    /** A word with a greater share of the text is an article, a preposition or the like. */
    private static final double MIN_FUNCTION_WORD_SHARE = 0.012;
    /** Added to the overlap's denominator, so that an entry with few occurrences ranks low. */
    private static final double PSEUDO_COUNT = 3;

    private final LocutionConcordance source;
    private final LocutionConcordance target;
    private final Termhood termhood;

    LocutionRanking(Corpus corpus) {
        source = new LocutionConcordance(corpus.source());
        target = new LocutionConcordance(corpus.target());
        termhood = new Termhood(source, target);
    }

    List<GlossaryEntry> rank(List<GlossaryEntry> found) {
        Set<Locution> sources =
                found.stream().map(GlossaryEntry::source).collect(Collectors.toCollection(HashSet::new));
        List<GlossaryEntry> entries = new ArrayList<>();
        for (GlossaryEntry entry : found) {
            entries.add(withoutArticle(entry)
                    .filter(bare -> sources.add(bare.source()))
                    .orElse(entry));
        }
        Map<GlossaryEntry, Double> scores = entries.stream().collect(Collectors.toMap(entry -> entry, this::of));
        return entries.stream()
                .sorted(Comparator.comparingDouble(entry -> -scores.getOrDefault(entry, 0.0)))
                .toList();
    }

    /**
     * Drops a common first word that has no counterpart in the target, as in <i>la garde côtière</i> = <i>coast
     * guard</i>, if the rest is a locution that also occurs without it.
     */
    private Optional<GlossaryEntry> withoutArticle(GlossaryEntry entry) {
        List<String> words = entry.source().words();
        if (words.size() < 3
                || entry.source().runs().size() > 1
                || entry.probability() <= 0.5
                || !startsWithFunctionWord(source, entry.source())
                || startsWithFunctionWord(target, entry.target())) {
            return Optional.empty();
        }
        Locution rest = Locution.of(words.subList(1, words.size()));
        boolean standsAlone =
                !startsWithFunctionWord(source, rest) && source.count(rest) > source.count(entry.source());
        return standsAlone
                ? Optional.of(
                        new GlossaryEntry(rest, entry.target(), entry.probability(), entry.count(), entry.example()))
                : Optional.empty();
    }

    private double of(GlossaryEntry entry) {
        double occurrences = Math.sqrt((double) source.count(entry.source()) * target.count(entry.target()));
        double together = Math.min(entry.count(), occurrences) / (occurrences + PSEUDO_COUNT);
        return together * Math.sqrt(entry.probability()) * termhood.of(entry);
    }

    private static boolean startsWithFunctionWord(LocutionConcordance text, Locution locution) {
        return text.share(locution.words().get(0)) > MIN_FUNCTION_WORD_SHARE;
    }
}
