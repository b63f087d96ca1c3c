package bravo.mt.translator.search;

import bravo.mt.api.search.Chart;
import bravo.mt.api.search.Lesson;
import bravo.mt.api.search.Option;
import bravo.mt.translator.glossary.TermMatches;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The options of one sentence, kept for a search that comes back to it with options of its own. For one thread. */
public final class ExtensibleChart {
    /** A stretch of the input that is searched whole. */
    record Piece(
            List<String> words,
            List<Option> options,
            @Nullable Lesson lesson) {}

    private final FeatureWeights features;
    private final @Nullable LearnerScoring learning;
    private final List<Piece> pieces;
    private final TermMatches matches;

    ExtensibleChart(
            FeatureWeights features, @Nullable LearnerScoring learning, List<Piece> pieces, TermMatches matches) {
        this.features = features;
        this.learning = learning;
        this.pieces = pieces;
        this.matches = matches;
    }

    /** Whether a user's glossary says what a position must give. */
    public boolean isFixedByGlossary(int position) {
        return matches.wordsAt(position).isPresent();
    }

    /**
     * The chart with some {@link UnlinkedOption} options: one that drops each input word, and one that inserts each of
     * these words. All other options have the same indexes in every such chart.
     */
    public Chart withInsertions(List<String> insertions) {
        List<Chart> charts = new ArrayList<>();
        for (Piece piece : pieces) {
            List<Option> options = new ArrayList<>(piece.options);
            for (int position = 0; position < piece.words.size(); position++) {
                options.add(new UnlinkedOption(new int[] {position}, List.of()));
            }
            insertions.forEach(word -> options.add(new UnlinkedOption(new int[0], List.of(word))));
            WeightedChart chart = new WeightedChart(features, piece.words, options);
            charts.add(learning == null || piece.lesson == null ? chart : learning.apply(piece.lesson, chart));
        }
        return charts.size() == 1 ? charts.get(0) : new JoinedChart(charts, insertions.size());
    }
}
