package bravo.mt.pipeline.align;

import bravo.mt.api.align.Link;
import bravo.mt.api.align.LinkProbabilities;
import bravo.mt.api.align.Symmetrization;
import bravo.mt.api.text.Corpus;
import bravo.mt.report.picture.AlignmentPicture;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/** A corpus and the chosen links of its pairs, which are worked out when asked for. Safe for many threads. */
public final class SelectedLinks {
    private static final Comparator<Link> ORDER = (a, b) -> a.source() == b.source()
            ? Integer.compare(a.target(), b.target())
            : Integer.compare(a.source(), b.source());

    private final Corpus corpus;
    private final AlignmentDirections directions;
    private final LinkSelection choice;

    SelectedLinks(Corpus corpus, AlignmentDirections directions, LinkSelection choice) {
        this.corpus = corpus;
        this.directions = directions;
        this.choice = choice;
    }

    int size() {
        return corpus.size();
    }

    /** A pair's links, ordered by source word, then target word. */
    List<Link> links(int pair) {
        return switch (choice) {
            case BEST -> sorted(directions.best(pair));
            case FORWARD -> sorted(directions.links(pair).forward());
            case REVERSE -> sorted(directions.links(pair).reverse());
            case INTERSECTION -> combined(pair, Symmetrization.INTERSECTION);
            case UNION -> combined(pair, Symmetrization.UNION);
            case GROW_DIAG_FINAL_AND -> combined(pair, Symmetrization.GROW_DIAG_FINAL_AND);
        };
    }

    /** The probability of any link of a pair: in the chosen direction, or else the geometric mean of the two. */
    ToDoubleFunction<Link> probabilities(int pair) {
        LinkProbabilities all = directions.probabilities(pair);
        return switch (choice) {
            case FORWARD -> link -> all.forward(link.source(), link.target());
            case REVERSE -> link -> all.reverse(link.source(), link.target());
            default -> link -> all.both(link.source(), link.target());
        };
    }

    /** A picture of a pair, counted from 0. */
    public AlignmentPicture picture(int pair, GoldLinks gold) {
        GoldLinks.Pair marked = gold.of(pair);
        return new AlignmentPicture(
                corpus.source().words(pair),
                corpus.target().words(pair),
                Set.copyOf(links(pair)),
                probabilities(pair),
                marked.sure(),
                marked.possible());
    }

    private List<Link> combined(int pair, Symmetrization symmetrization) {
        AlignmentDirections.Both both = directions.links(pair);
        return symmetrization.combine(both.forward(), both.reverse());
    }

    private static List<Link> sorted(List<Link> links) {
        List<Link> sorted = new ArrayList<>(links);
        sorted.sort(ORDER);
        return sorted;
    }
}
