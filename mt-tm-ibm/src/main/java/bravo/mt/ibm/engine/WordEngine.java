package bravo.mt.ibm.engine;

import bravo.mt.api.search.Engine;
import bravo.mt.api.search.Feature;
import bravo.mt.api.search.Option;
import bravo.mt.api.search.Scoring;
import bravo.mt.ibm.model3.Model3Parameters;
import bravo.mt.ibm.model3.ScoredAlignment;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Proposes output words and scores them by Pr(input, alignment | output). */
record WordEngine(Model3Parameters model, WordShortlists shortlists, WordEngineTrainer settings) implements Engine {
    @Override
    public List<Feature> features() {
        return WordScoring.FEATURES;
    }

    @Override
    public int maxLength() {
        return model.maxLength();
    }

    @Override
    public List<Option> propose(List<String> input) {
        return new WordOptionGenerator(new InputSentence(model, input), shortlists, settings).all();
    }

    @Override
    public Scoring prepare(List<String> input, List<Option> options) {
        return new WordScoring(new InputSentence(model, input), options);
    }

    @Override
    public Optional<List<Option>> derive(List<String> input, List<String> output) {
        InputSentence sentence = new InputSentence(model, input);
        return AlignmentSearch.best(sentence, model.targetVocabulary().ids(output))
                .map(producers -> path(sentence, output, producers));
    }

    /** An alignment as options: the output words in order, and then the null word's. */
    static List<Option> path(InputSentence input, List<String> output, int[] producers) {
        int[] target = input.model().targetVocabulary().ids(output);
        List<Option> path = new ArrayList<>();
        for (int word = 0; word < target.length; word++) {
            path.add(input.option(target[word], output.get(word), positionsOf(word + 1, producers)));
        }
        for (int position : positionsOf(ScoredAlignment.NULL, producers)) {
            path.add(input.nullOption(position));
        }
        return path;
    }

    private static int[] positionsOf(int producer, int[] producers) {
        return IntStream.range(0, producers.length)
                .filter(position -> producers[position] == producer)
                .toArray();
    }
}
