package bravo.mt.glossary.engine;

import bravo.mt.api.glossary.Locution;
import bravo.mt.api.search.Option;
import bravo.mt.glossary.engine.SourceEntry.Sense;
import bravo.mt.glossary.guide.Locutions;
import bravo.mt.glossary.guide.TreePrediction;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A translation option of one {@link Selection}; or of two, the second standing in the gap of the first's target. */
record GlossaryOption(int[] positions, List<String> words, List<Selection> selections) implements Option {
    /** A translation of a word or locution of the input, with its decision tree's prediction, if it has a tree. */
    record Selection(int[] positions, SourceEntry entry, Sense sense, Optional<TreePrediction> guidance) {
        double gain() {
            return guidance.map(found -> found.gain(sense.target())).orElse(0.0);
        }

        private String note() {
            String reason = guidance.map(TreePrediction::reasons)
                    .filter(reasons -> !reasons.isEmpty())
                    .map(reasons -> (gain() >= 0 ? "because " : "although ") + String.join(" and ", reasons))
                    .orElse("with no guide word");
            return "partition: the " + (positions.length > 1 ? "locution '" : "word '") + entry.source()
                    + "'; selection: '" + Locutions.spell(sense.target()) + "', " + reason;
        }
    }

    /** A selection alone; any gap in its translation is closed. */
    static GlossaryOption of(Selection selection) {
        return new GlossaryOption(selection.positions, selection.sense.target().words(), List.of(selection));
    }

    /** A selection with another in its first gap, as <i>ne</i> sait <i>pas</i>. */
    static GlossaryOption around(Selection outer, Selection inner) {
        Locution target = outer.sense.target();
        List<String> words = new ArrayList<>(target.words());
        words.addAll(target.runs().get(0).size(), inner.sense.target().words());
        int[] positions = IntStream.concat(Arrays.stream(outer.positions), Arrays.stream(inner.positions))
                .sorted()
                .toArray();
        return new GlossaryOption(positions, List.copyOf(words), List.of(outer, inner));
    }

    /** A word that the glossary lacks, as it is. */
    static GlossaryOption copy(int position, String word) {
        return new GlossaryOption(new int[] {position}, List.of(word), List.of());
    }

    @Override
    public String note() {
        String chosen = selections.isEmpty()
                ? "partition: a word that the glossary lacks; selection: copied"
                : selections.stream().map(Selection::note).collect(Collectors.joining("; in its gap, "));
        return words.isEmpty() ? chosen : chosen + "; arrangement: by the language model";
    }
}
