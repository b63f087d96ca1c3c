package bravo.mt.decoder;

import bravo.mt.api.Plugin;
import bravo.mt.api.search.Feature;
import bravo.mt.api.search.Option;
import bravo.mt.api.search.Scores;
import bravo.mt.api.search.Scoring;
import java.util.List;

/** The number of output words. Its weight offsets the language model, to which every word is a cost. */
@Plugin(name = "length", description = "Counts the output words, so that tuning can set the length of translations")
public record LengthScorer() implements UntrainedScorer {
    private static final double WEIGHT = 1.5;

    @Override
    public List<Feature> features() {
        return List.of(new Feature("length", WEIGHT));
    }

    @Override
    public Scoring prepare(List<String> input, List<Option> options) {
        return new Scoring() {
            @Override
            public void alone(int option, Scores scores) {
                scores.add(0, options.get(option).words().size());
            }
        };
    }
}
