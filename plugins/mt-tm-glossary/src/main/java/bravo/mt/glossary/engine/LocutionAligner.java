package bravo.mt.glossary.engine;

import bravo.mt.api.align.Link;
import bravo.mt.api.align.LinkProbabilities;
import bravo.mt.api.glossary.GlossaryEntry;
import bravo.mt.api.glossary.Locution;
import bravo.mt.glossary.engine.LocutionIndex.Match;
import bravo.mt.glossary.guide.Locutions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds which glossary entry each source word and locution of a sentence pair is translated by. As in the paper's
 * model, a target word is linked to at most one source word, its <em>owner</em>. An entry fits if none of its target
 * words is owned by a source word outside the entry.
 */
final class LocutionAligner {
    private static final int NOBODY = -1;

    private final List<Locution> sources;
    private final List<Locution> targets;
    private final LocutionIndex sourceIndex;
    private final LocutionIndex targetIndex;
    private final List<Set<Locution>> translations;

    /**
     * One occurrence of a source word or locution.
     *
     * @param translation null if no entry fits
     */
    record Use(
            Locution source, int first, int last, @Nullable Locution translation) {}

    LocutionAligner(List<GlossaryEntry> entries) {
        Map<Locution, Set<Locution>> bySource = new LinkedHashMap<>();
        entries.forEach(entry -> bySource.computeIfAbsent(entry.source(), source -> new HashSet<>())
                .add(entry.target()));
        sources = List.copyOf(bySource.keySet());
        translations = List.copyOf(bySource.values());
        targets = entries.stream().map(GlossaryEntry::target).distinct().toList();
        sourceIndex = new LocutionIndex(sources);
        targetIndex = new LocutionIndex(targets);
    }

    /**
     * The uses in a pair. A word that owns no target word gets the null translation, and one that no entry fits gets
     * the word that it is linked to.
     */
    List<Use> uses(List<String> source, List<String> target, LinkProbabilities links) {
        int[] owners = new int[target.size()];
        Arrays.fill(owners, NOBODY);
        int[] owned = new int[source.size()];
        for (Link link : links.reverseLinks()) {
            owners[link.target()] = link.source();
            owned[link.source()]++;
        }
        List<List<Match>> touching = touching(targetIndex.find(target), owners, source.size());
        List<Use> uses = new ArrayList<>();
        @Nullable Locution[] singles = new Locution[source.size()];
        for (Match match : sourceIndex.find(source)) {
            Locution translation = bestFit(match, touching, owners, owned);
            if (match.positions().length == 1) {
                singles[match.first()] = translation;
            } else {
                uses.add(new Use(sources.get(match.locution()), match.first(), match.last(), translation));
            }
        }
        for (Link link : links.forwardLinks()) {
            if (singles[link.source()] == null && owners[link.target()] == link.source()) {
                singles[link.source()] = Locutions.word(target.get(link.target()));
            }
        }
        boolean aligned = Arrays.stream(owned).anyMatch(count -> count > 0);
        for (int at = 0; at < singles.length; at++) {
            uses.add(new Use(
                    Locutions.word(source.get(at)), at, at, aligned && owned[at] == 0 ? Locutions.NULL : singles[at]));
        }
        return uses;
    }

    /** For each source word, the target matches whose first owned word is its own. */
    private static List<List<Match>> touching(List<Match> matches, int[] owners, int length) {
        List<List<Match>> touching = new ArrayList<>();
        while (touching.size() < length) {
            touching.add(new ArrayList<>());
        }
        for (Match match : matches) {
            for (int position : match.positions()) {
                if (owners[position] != NOBODY) {
                    touching.get(owners[position]).add(match);
                    break;
                }
            }
        }
        return touching;
    }

    /** The translation with most of the owned words, and then the longest. A locution's must have them all. */
    private @Nullable Locution bestFit(Match source, List<List<Match>> touching, int[] owners, int[] owned) {
        int[] positions = source.positions();
        int mostTaken = positions.length == 1
                ? 1
                : Arrays.stream(positions).map(at -> owned[at]).sum();
        int longest = 0;
        Locution best = null;
        for (int position : positions) {
            for (Match target : touching.get(position)) {
                int taken = taken(positions, target, owners);
                int length = target.positions().length;
                if ((taken > mostTaken || (taken == mostTaken && length > longest))
                        && translations.get(source.locution()).contains(targets.get(target.locution()))) {
                    best = targets.get(target.locution());
                    mostTaken = taken;
                    longest = length;
                }
            }
        }
        return best;
    }

    /** How many words of a target match the source positions own; -1 if others own any. */
    private static int taken(int[] positions, Match target, int[] owners) {
        int taken = 0;
        for (int at : target.positions()) {
            if (Arrays.binarySearch(positions, owners[at]) >= 0) {
                taken++;
            } else if (owners[at] != NOBODY) {
                return -1;
            }
        }
        return taken;
    }
}
