package bravo.mt.lm.osm;

import bravo.mt.api.lm.LanguageModel;
import bravo.mt.api.search.Feature;
import bravo.mt.api.search.Option;
import bravo.mt.api.search.Scores;
import bravo.mt.api.search.Scoring;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Scores one sentence's hypotheses by the operation sequence model. A state is that of the {@link OperationGenerator}
 * followed by that of the n-gram model.
 */
final class OperationScoring implements Scoring {
    private static final int PROBABILITY = 0;
    private static final int GAPS = 1;
    private static final int OPEN_GAPS = 2;
    private static final int JUMP_WIDTH = 3;
    private static final int DELETIONS = 4;

    private final LanguageModel model;
    private final OperationVocabulary operations;
    private final UnaryOperator<List<String>> targetNames;
    private final List<String> input;
    private final List<Option> options;
    private final TranslationUnits[] units;
    private final OperationGenerator generator;
    private final int[] scratch;

    /**
     * If the model uses word classes, {@code input} holds class names, and {@code targetNames} maps output words to
     * theirs.
     */
    OperationScoring(
            LanguageModel model, List<String> input, List<Option> options, UnaryOperator<List<String>> targetNames) {
        this.model = model;
        this.input = input;
        this.options = options;
        this.targetNames = targetNames;
        operations = new OperationVocabulary(model.vocabulary()::id);
        units = new TranslationUnits[options.size()];
        int[] deletions = input.stream().mapToInt(operations::delete).toArray();
        generator = new OperationGenerator(input.size(), position -> deletions[position], operations);
        scratch = new int[generator.stateSize() + model.stateSize()];
    }

    static List<Feature> features(String name) {
        return List.of(
                new Feature(name, 0.3),
                new Feature(name + "-gaps", 0),
                new Feature(name + "-open-gaps", -0.05),
                new Feature(name + "-jump-width", 0),
                new Feature(name + "-deletions", 0));
    }

    @Override
    public int stateSize() {
        return scratch.length;
    }

    @Override
    public void start(int[] state, int at) {
        model.start(state, at + generator.stateSize());
    }

    @Override
    public void estimate(int option, Scores scores) {
        int[] positions = options.get(option).positions();
        Arrays.fill(scratch, 0);
        model.startAnywhere(scratch, generator.stateSize());
        generator.begin(scratch, 0);
        generator.skipTo(positions.length == 0 ? 0 : positions[0]);
        append(option, scores);
        generator.finish();
        scoreMove(scratch, 0, scores);
    }

    @Override
    public void extend(int option, int[] state, int at, Scores scores) {
        generator.begin(state, at);
        append(option, scores);
        scoreMove(state, at, scores);
    }

    @Override
    public void finish(int[] state, int at, Scores scores) {
        generator.begin(state, at);
        generator.finish();
        scoreMove(state, at, scores);
        scores.add(PROBABILITY, model.end(state, at + generator.stateSize()));
    }

    private void append(int index, Scores scores) {
        if (units[index] == null) {
            Option option = options.get(index);
            units[index] = TranslationUnits.of(
                    input, option.positions(), targetNames.apply(option.words()), option.links(), operations);
        }
        generator.append(units[index]);
        scores.add(DELETIONS, units[index].deleted().length);
    }

    private void scoreMove(int[] state, int at, Scores scores) {
        double sum = 0;
        for (int i = 0; i < generator.sequence.size(); i++) {
            sum += model.advance(state, at + generator.stateSize(), generator.sequence.getInt(i));
        }
        scores.add(PROBABILITY, sum);
        scores.add(GAPS, generator.gaps);
        scores.add(OPEN_GAPS, generator.openGaps);
        scores.add(JUMP_WIDTH, generator.jumpWidth);
    }
}
