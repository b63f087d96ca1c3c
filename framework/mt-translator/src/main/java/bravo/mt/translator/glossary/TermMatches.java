package bravo.mt.translator.glossary;

import bravo.mt.api.align.Link;
import bravo.mt.api.glossary.GlossaryMatch;
import bravo.mt.api.search.Translation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * The entries of a user's glossary that occur in one sentence. Of those that overlap, the longest is used, and then the
 * leftmost.
 *
 * <p>An entry fixes the output of each of its positions separately: the first gives the entry's words, and the others
 * none. So every position keeps an option that covers it alone, which decoders rely on, and a long input may be split
 * anywhere.
 */
public final class TermMatches {
    /** What a translation's parts call the user's glossary. */
    public static final String ENGINE = "user-glossary";

    private final List<TermMatch> all;
    private final Map<Integer, TermMatch> used = new HashMap<>();

    /** Takes matches in the order of their first positions. */
    TermMatches(List<TermMatch> all) {
        this.all = all;
        List<TermMatch> longestFirst = all.stream()
                .sorted(Comparator.comparingInt(match -> -match.positions().size()))
                .toList();
        for (TermMatch match : longestFirst) {
            if (match.positions().stream().noneMatch(used::containsKey)) {
                match.positions().forEach(position -> used.put(position, match));
            }
        }
    }

    public boolean isEmpty() {
        return all.isEmpty();
    }

    /** The words, perhaps none, that a position must give; empty if the engines are free to translate it. */
    public Optional<List<String>> wordsAt(int position) {
        return Optional.ofNullable(used.get(position)).map(match -> match.wordsAt(position));
    }

    /** All matches, used or not, from left to right. */
    public List<GlossaryMatch> list() {
        return all.stream()
                .map(match -> new GlossaryMatch(
                        match.entry().term().source(),
                        match.entry().term().target(),
                        match.entry().file(),
                        match.entry().term().line(),
                        match.positions(),
                        match.equals(used.get(match.positions().get(0)))))
                .toList();
    }

    /**
     * Merges the single-position parts of each entry into one part, with a note on the entry if {@code explain} is set.
     */
    public Translation mergeTermParts(Translation translation, boolean explain) {
        if (isEmpty()) {
            return translation;
        }
        Map<Integer, List<Translation.Part>> byAnchor = translation.parts().stream()
                .filter(part -> part.engine().equals(ENGINE))
                .collect(Collectors.groupingBy(
                        part -> matchOf(part).anchorOf(part.positions().get(0))));
        List<Translation.Part> parts = new ArrayList<>();
        for (Translation.Part part : translation.parts()) {
            if (!part.engine().equals(ENGINE)) {
                parts.add(part);
            } else if (!part.words().isEmpty()) {
                parts.add(joined(
                        part,
                        Objects.requireNonNull(byAnchor.get(part.positions().get(0))),
                        explain));
            }
        }
        return new Translation(
                translation.text(),
                translation.score(),
                translation.features(),
                translation.input(),
                parts,
                translation.closing());
    }

    private TermMatch matchOf(Translation.Part part) {
        return Objects.requireNonNull(used.get(part.positions().get(0)));
    }

    private Translation.Part joined(Translation.Part anchor, List<Translation.Part> pieces, boolean explain) {
        List<Link> links = new ArrayList<>();
        for (int source = 0; source < pieces.size(); source++) {
            for (int target = 0; target < anchor.words().size(); target++) {
                links.add(new Link(source, target));
            }
        }
        return new Translation.Part(
                ENGINE,
                pieces.stream().map(piece -> piece.positions().get(0)).sorted().toList(),
                anchor.words(),
                links,
                pieces.stream().mapToDouble(Translation.Part::score).sum(),
                explain ? note(matchOf(anchor)) : "",
                pieces.stream().flatMap(piece -> piece.factors().stream()).toList(),
                List.of());
    }

    private String note(TermMatch match) {
        String losers = all.stream()
                .filter(other -> !other.equals(match) && !Collections.disjoint(other.positions(), match.positions()))
                .map(other -> other.entry().describe())
                .distinct()
                .collect(Collectors.joining(", "));
        return match.entry().describe() + (losers.isEmpty() ? "" : " wins over " + losers);
    }
}
