package bravo.mt.glossary.engine;

import bravo.mt.api.search.Feature;
import bravo.mt.api.search.Option;
import bravo.mt.api.search.Scores;
import bravo.mt.api.search.Scoring;
import bravo.mt.glossary.engine.GlossaryOption.Selection;
import bravo.mt.glossary.guide.Locutions;
import java.util.List;

/** Scores the partition and the selection of the glossary's own options, and gives other engines' nothing. */
record GlossaryScoring(List<Option> options) implements Scoring {
    static final List<Feature> FEATURES = List.of(
            new Feature("glossary-partition", 3),
            new Feature("glossary-direct", 1.5),
            new Feature("glossary-inverse", 0.3),
            new Feature("glossary-guide-words", 1.5),
            new Feature("glossary-entries", 0),
            new Feature("glossary-covered", -2),
            new Feature("glossary-gaps", -1),
            new Feature("glossary-dropped", -4),
            new Feature("glossary-copied", -10),
            new Feature("glossary-words", 2.2));

    private static final int PARTITION = 0;
    private static final int DIRECT = 1;
    private static final int INVERSE = 2;
    private static final int GUIDE_WORDS = 3;
    private static final int ENTRIES = 4;
    private static final int COVERED = 5;
    private static final int GAPS = 6;
    private static final int DROPPED = 7;
    private static final int COPIED = 8;
    private static final int WORDS = 9;

    @Override
    public void alone(int index, Scores scores) {
        if (options.get(index) instanceof GlossaryOption option) {
            scores.add(option.selections().isEmpty() ? COPIED : COVERED, option.positions().length);
            scores.add(WORDS, option.words().size());
            option.selections().forEach(selection -> score(selection, scores));
        }
    }

    private static void score(Selection selection, Scores scores) {
        int[] positions = selection.positions();
        SourceEntry.Sense sense = selection.sense();
        boolean dropped = sense.target().runs().isEmpty();
        scores.add(PARTITION, selection.entry().locutionLogProbability());
        scores.add(DIRECT, sense.direct());
        scores.add(GUIDE_WORDS, selection.gain());
        scores.add(dropped ? DROPPED : INVERSE, dropped ? 1 : sense.inverse());
        scores.add(ENTRIES, 1);
        scores.add(GAPS, positions[positions.length - 1] - positions[0] + 1 - positions.length);
        if (scores.explaining()) {
            explain(selection, scores);
        }
    }

    private static void explain(Selection selection, Scores scores) {
        SourceEntry entry = selection.entry();
        String pair = Locutions.spell(selection.sense().target()) + " | " + entry.source();
        if (selection.positions().length > 1) {
            scores.factor("Pr(" + entry.source() + " is one locution)", entry.locutionLogProbability());
        }
        scores.factor("Pr(" + pair + ")", selection.sense().direct());
        if (selection.gain() != 0) {
            scores.factor("Pr(" + pair + ", context) / Pr(" + pair + ")", selection.gain());
        }
    }
}
