package bravo.mt.scorers.lexical;

import bravo.mt.api.search.Feature;
import bravo.mt.api.search.Option;
import bravo.mt.api.search.Scorer;
import bravo.mt.api.search.Scores;
import bravo.mt.api.search.Scoring;
import java.util.List;
import java.util.stream.IntStream;

/** Scores options by their source context. Each input word's distribution is computed once for a sentence. */
record ContextScorer(List<ContextLexicon> shards, TriggerModel triggers) implements Scorer {
    private static final int PROBABILITY = 0;
    private static final int GAIN = 1;
    private static final int TRIGGERS = 2;

    @Override
    public List<Feature> features() {
        return List.of(
                new Feature("source-context", 0.3),
                new Feature("source-context-gain", 0.2),
                new Feature("source-context-triggers", 0.2));
    }

    @Override
    public Scoring prepare(List<String> input, List<Option> options) {
        int[] hashes = input.stream().mapToInt(FeatureHashes::word).toArray();
        ContextFeatures context = new ContextFeatures(
                hashes, input.stream().mapToInt(FeatureHashes::ending).toArray());
        int[] sentence = IntStream.range(0, hashes.length).toArray();
        Prediction[] predictions = new Prediction[hashes.length];
        for (int position : sentence) {
            context.gather(sentence, position);
            predictions[position] =
                    new Prediction(shards.get(ContextLexicon.shardOf(hashes[position])), hashes[position], context);
        }
        float[] triggered = triggers.logProbabilities(input);
        return new Scoring() {
            @Override
            public void alone(int index, Scores scores) {
                Option option = options.get(index);
                List<String> words = option.words();
                int[] positions = option.positions();
                int[] renderings = FeatureHashes.renderings(
                        positions.length, option.links(), i -> FeatureHashes.word(words.get(i)));
                for (int i = 0; i < positions.length; i++) {
                    predictions[positions[i]].score(renderings[i], scores);
                }
                for (String word : words) {
                    scores.add(TRIGGERS, triggered[triggers.targetWords().id(word)]);
                }
            }
        };
    }

    /** What the lexicon expects of one input word. */
    private static final class Prediction {
        private final TranslationChoices choices;
        private final int word;
        /** The two features' values for each choice. */
        private final double[] logProbabilities = new double[TranslationChoices.MOST];

        private final double[] gains = new double[TranslationChoices.MOST];

        Prediction(ContextLexicon lexicon, int hash, ContextFeatures context) {
            choices = lexicon.choices();
            word = choices.find(hash);
            if (word >= 0) {
                lexicon.predict(word, context, logProbabilities);
                for (int choice = 0; choice < choices.size(word); choice++) {
                    double log = StrictMath.log(Math.max(logProbabilities[choice], Float.MIN_NORMAL));
                    logProbabilities[choice] = log + choices.logShare(word, choice);
                    gains[choice] = log - choices.logPrior(word, choice);
                }
            }
        }

        void score(int rendering, Scores scores) {
            if (word >= 0) {
                int choice = choices.choice(word, rendering);
                scores.add(PROBABILITY, logProbabilities[choice]);
                scores.add(GAIN, gains[choice]);
            }
        }
    }
}
