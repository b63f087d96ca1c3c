package bravo.mt.corpus.sentalign;

import bravo.mt.api.Parallel;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Cuts the documents at anchors into pieces, and searches each in a band that widens until the path is clear of it. */
final class BandedSearch {
    private static final int MIN_RADIUS = 4;
    private static final int MAX_RADIUS = 40;
    /** Short documents can afford a wide band from the start. */
    private static final int CHEAP_CELLS = 5_000;

    private static final int MAX_CELLS = 1 << 19;

    private BandedSearch() {}

    /** The beads from the first anchor to the last, in pieces of at least so many source sentences. */
    static List<Bead> search(List<Anchor> anchors, int pieceSize, Function<SearchBand, BeadModel> models, int threads) {
        List<List<Anchor>> pieces = new ArrayList<>();
        int last = anchors.size() - 1;
        int from = 0;
        for (int to = 1; to <= last; to++) {
            if (to == last || anchors.get(to).source() - anchors.get(from).source() >= pieceSize) {
                pieces.add(anchors.subList(from, to + 1));
                from = to;
            }
        }
        int radius =
                Math.max(MIN_RADIUS, Math.min(CHEAP_CELLS / anchors.get(last).source(), MAX_RADIUS));
        return Parallel.map(pieces.size(), threads, piece -> widen(pieces.get(piece), radius, models)).stream()
                .flatMap(List::stream)
                .toList();
    }

    private static List<Bead> widen(List<Anchor> anchors, int firstRadius, Function<SearchBand, BeadModel> models) {
        for (int radius = firstRadius; ; radius *= 2) {
            SearchBand band = SearchBand.around(anchors, radius);
            List<Bead> beads = BeadLattice.search(band, models.apply(band));
            if (band.size() > MAX_CELLS || beads.stream().noneMatch(band::endsNearEdge)) {
                return beads;
            }
        }
    }
}
