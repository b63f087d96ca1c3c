package bravo.mt.phrase;

import bravo.mt.api.align.Link;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Phrase pairs and their orientations, straight from the definitions. Spans include both ends. */
record BruteForce(List<Link> links, int sources, int targets) {
    record Box(int from, int to, int first, int last) {}

    /** Every box that holds a link, and that no link leaves. */
    List<Box> boxes() {
        List<Box> boxes = new ArrayList<>();
        for (int from = 0; from < sources; from++) {
            for (int to = from; to < sources; to++) {
                for (int first = 0; first < targets; first++) {
                    for (int last = first; last < targets; last++) {
                        boxes.add(new Box(from, to, first, last));
                    }
                }
            }
        }
        return boxes.stream().filter(this::isConsistent).toList();
    }

    /** Whether something precedes a box on both sides: a box of any size, or else a single link. */
    boolean followsInOrder(Box box, boolean hierarchical) {
        if (!hierarchical) {
            return box.from() + box.first() == 0 || links.contains(new Link(box.from() - 1, box.first() - 1));
        }
        return links.stream().noneMatch(link -> link.source() < box.from() || link.target() < box.first())
                || boxes().stream().anyMatch(other -> other.to() == box.from() - 1 && other.last() == box.first() - 1);
    }

    /** Whether what follows a box in the target precedes it in the source. A word that also follows it is monotone. */
    boolean isSwappedWithNext(Box box, boolean hierarchical) {
        return hierarchical
                ? boxes().stream().anyMatch(other -> other.to() == box.from() - 1 && other.first() == box.last() + 1)
                : links.contains(new Link(box.from() - 1, box.last() + 1))
                        && !links.contains(new Link(box.to() + 1, box.last() + 1));
    }

    private boolean isConsistent(Box box) {
        Predicate<Link> inSource = link -> link.source() >= box.from() && link.source() <= box.to();
        Predicate<Link> inTarget = link -> link.target() >= box.first() && link.target() <= box.last();
        return links.stream().anyMatch(inSource)
                && links.stream().allMatch(link -> inSource.test(link) == inTarget.test(link));
    }
}
