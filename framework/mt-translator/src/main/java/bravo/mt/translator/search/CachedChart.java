package bravo.mt.translator.search;

import bravo.mt.api.search.Option;
import bravo.mt.api.search.Scorer;
import bravo.mt.api.search.Scoring;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * A sentence that is searched under one set of weights after another, with the work that they do not change: its
 * options, what the scorers say of each by itself, and the text of each output so far. For one thread at a time.
 */
public final class CachedChart {
    private final List<Piece> pieces;
    private final Function<List<String>, String> join;
    private final Map<List<String>, String> texts = new HashMap<>();

    /** A stretch of the input that is searched whole. */
    static final class Piece {
        final OptionCollection proposals;
        private final List<String> words;
        /** By the scorer's index. One that only rescores has none, as it sees few of the options. */
        private final Map<Integer, CachedScoring> recordings = new HashMap<>();

        Piece(List<String> words, OptionCollection proposals) {
            this.words = words;
            this.proposals = proposals;
        }

        WeightedChart chart(FeatureWeights features) {
            List<Option> options = proposals.options();
            Function<Scorer, List<Option>> views = SharedOption.views(options);
            List<Scoring> scorings = new ArrayList<>();
            for (Scorer scorer : features.scorers()) {
                Supplier<Scoring> live = () -> scorer.prepare(words, views.apply(scorer));
                scorings.add(scorer.rescoresOnly() ? live.get() : recorded(scorings.size(), live));
            }
            return new WeightedChart(features, words.size(), options, scorings);
        }

        private Scoring recorded(int scorer, Supplier<Scoring> live) {
            CachedScoring known = recordings.get(scorer);
            if (known != null) {
                return known.over(live);
            }
            Scoring first = live.get();
            CachedScoring recording =
                    CachedScoring.of(first, proposals.options().size());
            recordings.put(scorer, recording);
            return recording.over(() -> first);
        }
    }

    CachedChart(List<Piece> pieces, Function<List<String>, String> join) {
        this.pieces = pieces;
        this.join = join;
    }

    /** The number of options, with which its memory grows. */
    public int size() {
        return pieces.stream()
                .mapToInt(piece -> piece.proposals.options().size())
                .sum();
    }

    List<Piece> pieces() {
        return pieces;
    }

    String text(List<String> words) {
        return texts.computeIfAbsent(words, join);
    }
}
