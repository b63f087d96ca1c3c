package bravo.mt.translator.search;

import bravo.mt.api.search.Scoring;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * A sentence that tuning decodes under one set of weights after another. It caches what the weights do not change: the
 * options, their context-free feature values, and the detokenized outputs. For one thread at a time.
 */
public final class CachedChart {
    private final List<CachedPiece> pieces;
    private final Function<List<String>, String> join;
    private final Map<List<String>, String> texts = new HashMap<>();

    /** A piece of the input, with its cached feature values. */
    static final class CachedPiece {
        private final InputPiece piece;

        /** By the scorer's index. One that only rescores has none, as it sees few of the options. */
        private final Map<Integer, CachedScoring> caches = new HashMap<>();

        private CachedPiece(InputPiece piece) {
            this.piece = piece;
        }

        InputPiece input() {
            return piece;
        }

        WeightedChart chart(FeatureWeights features) {
            return new WeightedChart(
                    features,
                    piece.words(),
                    piece.proposals().options(),
                    (scorer, live) ->
                            features.scorers().get(scorer).rescoresOnly() ? live.get() : cached(scorer, live));
        }

        private Scoring cached(int scorer, Supplier<Scoring> live) {
            CachedScoring known = caches.get(scorer);
            if (known != null) {
                return known.over(live);
            }
            Scoring first = live.get();
            CachedScoring cache =
                    CachedScoring.of(first, piece.proposals().options().size());
            caches.put(scorer, cache);
            return cache.over(() -> first);
        }
    }

    CachedChart(List<InputPiece> pieces, Function<List<String>, String> join) {
        this.pieces = pieces.stream().map(CachedPiece::new).toList();
        this.join = join;
    }

    /** The number of options, with which its memory grows. */
    public int size() {
        return pieces.stream()
                .mapToInt(piece -> piece.input().proposals().options().size())
                .sum();
    }

    List<CachedPiece> pieces() {
        return pieces;
    }

    String text(List<String> words) {
        return texts.computeIfAbsent(words, join);
    }
}
