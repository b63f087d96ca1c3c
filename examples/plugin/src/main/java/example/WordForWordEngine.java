package example;

import bravo.mt.api.search.Engine;
import bravo.mt.api.search.Feature;
import bravo.mt.api.search.Option;
import bravo.mt.api.search.Scores;
import bravo.mt.api.search.Scoring;
import bravo.mt.api.text.Verbatim;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Proposes one output word for one input word, and scores it by ln Pr(target | source). */
record WordForWordEngine(Map<String, List<Entry>> table) implements Engine {
    /** One translation of a source word. */
    record Entry(String target, double logProbability) {}

    /** An engine's own class of option carries what the engine scores it by. */
    private record WordOption(int[] positions, List<String> words, double logProbability) implements Option {}

    @Override
    public List<Option> propose(List<String> input) {
        List<Option> options = new ArrayList<>();
        for (int position = 0; position < input.size(); position++) {
            String word = input.get(position);
            // The translator copies a word that gets no option: here a number, a URL or an unknown word.
            if (!Verbatim.is(word)) {
                for (Entry entry : table.getOrDefault(word, List.of())) {
                    options.add(new WordOption(new int[] {position}, List.of(entry.target()), entry.logProbability()));
                }
            }
        }
        return options;
    }

    @Override
    public List<Feature> features() {
        return List.of(new Feature("word-for-word", 1));
    }

    @Override
    public Scoring prepare(List<String> input, List<Option> options) {
        return new Scoring() {
            @Override
            public void alone(int option, Scores scores) {
                // The list holds the options of the other engines too.
                if (options.get(option) instanceof WordOption own) {
                    scores.add(0, own.logProbability());
                }
            }
        };
    }
}
