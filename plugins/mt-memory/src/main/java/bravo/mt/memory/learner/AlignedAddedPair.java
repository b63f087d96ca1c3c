package bravo.mt.memory.learner;

import bravo.mt.api.align.Link;
import bravo.mt.api.memory.Example;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/**
 * A pair that was added to the memory, with its word links completed by {@link LinkRepair}. Phrase translations are
 * extracted from it.
 */
final class AlignedAddedPair {
    /** How many target words on each side of a phrase's links belong to its {@link #surroundings}. */
    private static final int SURROUNDING_WORDS = 2;

    private final int number;
    private final Example example;
    private final PairLinks links;
    /** The positions of the target side's content words. */
    private final BitSet contentPositions = new BitSet();

    /** The target words {@code [from, to)}. */
    record Range(int from, int to) {}

    AlignedAddedPair(int number, Example example, TargetWordStatistics targetStatistics) {
        this.number = number;
        this.example = example;
        links = LinkRepair.of(example, targetStatistics);
        for (int at = 0; at < example.targetWords().size(); at++) {
            contentPositions.set(
                    at, targetStatistics.isContent(example.targetWords().get(at)));
        }
    }

    int number() {
        return number;
    }

    Example example() {
        return example;
    }

    List<String> target(Range range) {
        return example.targetWords().subList(range.from, range.to);
    }

    /**
     * Phrase extraction: the smallest target range that holds all links of the source words {@code [from, to)}. Empty
     * if they have no links, or if another source word is linked into the range.
     */
    Optional<Range> translation(int from, int to) {
        return links.targetSpan(from, to).filter(range -> links.staysWithin(range, from, to));
    }

    /** The position of a source word's head: the first content word that it is linked to, or else its first link. */
    Optional<Range> headRange(int source) {
        return links.targetSpan(source, source + 1).map(range -> {
            int at = range.from;
            while (at < range.to && !(contentPositions.get(at) && links.has(source, at))) {
                at++;
            }
            int head = at < range.to ? at : range.from;
            return new Range(head, head + 1);
        });
    }

    Optional<String> head(int source) {
        return headRange(source).map(range -> example.targetWords().get(range.from));
    }

    /** Whether the next source word's translation does not come before this one's. */
    boolean isInOrder(int source) {
        return source + 1 == example.sourceWords().size()
                || links.first(source + 1) < 0
                || links.first(source + 1) >= links.first(source);
    }

    /** A range, and the same with an unlinked word before or after it. */
    List<Range> withUnlinkedNeighbours(Range range) {
        List<Range> ranges = new ArrayList<>(List.of(range));
        if (range.from > 0 && !links.isTargetLinked(range.from - 1)) {
            ranges.add(new Range(range.from - 1, range.to));
        }
        if (range.to < example.targetWords().size() && !links.isTargetLinked(range.to)) {
            ranges.add(new Range(range.from, range.to + 1));
        }
        return ranges;
    }

    /** The target words among which the translation of some source words should be, even if their links are wrong. */
    List<String> surroundings(int from, int to) {
        Range range = links.targetSpan(from, to)
                .orElseGet(
                        () -> new Range(links.expectedTargetPosition(from), links.expectedTargetPosition(to - 1) + 1));
        int end = Math.min(example.targetWords().size(), range.to + SURROUNDING_WORDS);
        return target(new Range(Math.min(end, Math.max(0, range.from - SURROUNDING_WORDS)), end));
    }

    /** The links of some source words, counted from the first of them and from the start of their translation. */
    List<Link> links(int from, int to, Range range) {
        List<Link> inner = new ArrayList<>();
        for (int source = from; source < to; source++) {
            for (int target = range.from; target < range.to; target++) {
                if (links.has(source, target)) {
                    inner.add(new Link(source - from, target - range.from));
                }
            }
        }
        return inner;
    }

    /** The share of the words on both sides that have links. */
    double linkedShare() {
        return links.linkedShare();
    }
}
