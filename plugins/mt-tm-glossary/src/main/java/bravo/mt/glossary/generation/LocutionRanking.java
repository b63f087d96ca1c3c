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

/** Ranks entries with locutions: high when the sides often occur, seldom without each other, and look like a term. */
final class LocutionRanking {
    /** A word with a greater share of the text is an article, a preposition or the like. */
    private static final double COMMON = 0.012;
    /** Occurrences without the other side that every entry is assumed to have, so that few sightings prove little. */
    private static final double DOUBT = 3;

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
     * Drops a common first word that the target does not answer, as in <i>la garde côtière</i> = <i>coast guard</i>,
     * if the rest is a locution that also occurs without it.
     */
    private Optional<GlossaryEntry> withoutArticle(GlossaryEntry entry) {
        List<String> words = entry.source().words();
        if (words.size() < 3
                || entry.source().runs().size() > 1
                || entry.probability() <= 0.5
                || !startsCommonly(source, entry.source())
                || startsCommonly(target, entry.target())) {
            return Optional.empty();
        }
        Locution rest = Locution.of(words.subList(1, words.size()));
        boolean standsAlone = !startsCommonly(source, rest) && source.count(rest) > source.count(entry.source());
        return standsAlone
                ? Optional.of(
                        new GlossaryEntry(rest, entry.target(), entry.probability(), entry.count(), entry.example()))
                : Optional.empty();
    }

    private double of(GlossaryEntry entry) {
        double occurrences = Math.sqrt((double) source.count(entry.source()) * target.count(entry.target()));
        double together = Math.min(entry.count(), occurrences) / (occurrences + DOUBT);
        return together * Math.sqrt(entry.probability()) * termhood.of(entry);
    }

    private static boolean startsCommonly(LocutionConcordance text, Locution locution) {
        return text.share(locution.words().get(0)) > COMMON;
    }
}
