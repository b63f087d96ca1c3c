package bravo.mt.api.search;

import bravo.mt.api.lm.LanguageModel;
import java.util.List;

/**
 * Scores translations by a language model: ln Pr(output words, end of sentence), as one feature. A {@link
 * ScorerTrainer} that trains a language model returns one from {@link ScorerTrainer#load}.
 *
 * @param feature the name and the initial weight of that feature
 */
public record LanguageModelScorer(LanguageModel model, Feature feature) implements Scorer {
    @Override
    public List<Feature> features() {
        return List.of(feature);
    }

    @Override
    public boolean isLanguageModel(Feature any) {
        return true;
    }

    @Override
    public Scoring prepare(List<String> input, List<Option> options) {
        return new Sentence(model, options);
    }

    private static final class Sentence implements Scoring {
        private final LanguageModel model;
        private final List<Option> options;
        private final int[][] ids;
        private final int[] anywhere;

        Sentence(LanguageModel model, List<Option> options) {
            this.model = model;
            this.options = options;
            ids = new int[options.size()][];
            anywhere = new int[model.stateSize()];
        }

        @Override
        public int stateSize() {
            return anywhere.length;
        }

        @Override
        public void start(int[] state, int at) {
            model.start(state, at);
        }

        @Override
        public void estimate(int option, Scores scores) {
            model.startAnywhere(anywhere, 0);
            extend(option, anywhere, 0, scores);
        }

        @Override
        public void extend(int option, int[] state, int at, Scores scores) {
            if (ids[option] == null) {
                ids[option] = model.vocabulary().ids(options.get(option).words());
            }
            double sum = 0;
            for (int i = 0; i < ids[option].length; i++) {
                float word = model.advance(state, at, ids[option][i]);
                sum += word;
                if (scores.explaining()) {
                    scores.factor("Pr(" + options.get(option).words().get(i) + " | the words before)", word);
                }
            }
            scores.add(0, sum);
        }

        @Override
        public void finish(int[] state, int at, Scores scores) {
            float end = model.end(state, at);
            scores.add(0, end);
            scores.factor("Pr(end of sentence | the words before)", end);
        }
    }
}
