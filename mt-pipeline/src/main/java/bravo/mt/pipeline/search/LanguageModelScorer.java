package bravo.mt.pipeline.search;

import bravo.mt.api.lm.LanguageModel;
import bravo.mt.api.search.Feature;
import bravo.mt.api.search.Option;
import bravo.mt.api.search.Scorer;
import bravo.mt.api.search.Scores;
import bravo.mt.api.search.Scoring;
import java.util.List;

/** Pr(S) of the 1990 paper: the probability of the output words in their order. */
record LanguageModelScorer(LanguageModel model) implements Scorer {
    @Override
    public List<Feature> features() {
        return List.of(new Feature("language-model", 1));
    }

    @Override
    public Scoring prepare(List<String> input, List<Option> options) {
        int[][] words = new int[options.size()][];
        for (int option = 0; option < words.length; option++) {
            words[option] = model.vocabulary().ids(options.get(option).words());
        }
        int[] scratch = new int[model.stateSize()];
        return new Scoring() {
            @Override
            public int stateSize() {
                return scratch.length;
            }

            @Override
            public void start(int[] state, int at) {
                model.start(state, at);
            }

            @Override
            public void estimate(int option, Scores scores) {
                model.startAnywhere(scratch, 0);
                extend(option, scratch, 0, scores);
            }

            @Override
            public void extend(int option, int[] state, int at, Scores scores) {
                double sum = 0;
                for (int i = 0; i < words[option].length; i++) {
                    float logProbability = model.advance(state, at, words[option][i]);
                    sum += logProbability;
                    if (scores.explaining()) {
                        scores.factor(
                                "Pr(" + options.get(option).words().get(i) + " | the words before)", logProbability);
                    }
                }
                scores.add(0, sum);
            }

            @Override
            public void finish(int[] state, int at, Scores scores) {
                float logProbability = model.end(state, at);
                scores.add(0, logProbability);
                scores.factor("Pr(end of sentence | the words before)", logProbability);
            }
        };
    }
}
