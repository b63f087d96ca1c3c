package bravo.mt.translator.search;

import bravo.mt.api.search.Chart;
import bravo.mt.api.search.Option;
import bravo.mt.translator.glossary.TermMatches;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The options of one sentence, from which completion builds charts with options for typed words. For one thread. */
public final class ExtensibleChart {
    private final FeatureWeights features;
    private final @Nullable LearnerScoring learnerScoring;
    private final List<InputPiece> pieces;
    private final TermMatches matches;

    ExtensibleChart(
            FeatureWeights features,
            @Nullable LearnerScoring learnerScoring,
            List<InputPiece> pieces,
            TermMatches matches) {
        this.features = features;
        this.learnerScoring = learnerScoring;
        this.pieces = pieces;
        this.matches = matches;
    }

    /** Whether a user's glossary says what a position must give. */
    public boolean isFixedByGlossary(int position) {
        return matches.wordsAt(position).isPresent();
    }

    /**
     * The chart with extra {@link UnlinkedOption}s: one that drops each input word, and one that inserts each of the
     * given words. Only the insertions' indexes differ from one such chart to another.
     */
    public Chart withInsertions(List<String> insertions) {
        List<Chart> charts = new ArrayList<>();
        for (InputPiece piece : pieces) {
            List<Option> options = new ArrayList<>(piece.proposals().options());
            for (int position = 0; position < piece.words().size(); position++) {
                options.add(new UnlinkedOption(new int[] {position}, List.of()));
            }
            insertions.forEach(word -> options.add(new UnlinkedOption(new int[0], List.of(word))));
            charts.add(piece.chart(features, learnerScoring, options));
        }
        return charts.size() == 1 ? charts.get(0) : new JoinedChart(charts, insertions.size());
    }
}
