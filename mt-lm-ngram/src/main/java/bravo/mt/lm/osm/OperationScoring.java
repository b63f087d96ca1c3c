package bravo.mt.lm.osm;

import bravo.mt.api.lm.LanguageModel;
import bravo.mt.api.search.Feature;
import bravo.mt.api.search.Option;
import bravo.mt.api.search.Scores;
import bravo.mt.api.search.Scoring;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;

/** Scores the operations of one sentence. A state is the walk's and then the n-gram model's. */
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
    private final OperationGenerator walk;
    private final int[] scratch;

    /** Prepares for an input that is already named as the model names it: by its words or their classes. */
    OperationScoring(
            LanguageModel model, List<String> input, List<Option> options, UnaryOperator<List<String>> targetNames) {
        this.model = model;
        this.input = input;
        this.options = options;
        this.targetNames = targetNames;
        operations = new OperationVocabulary(model.vocabulary()::id);
        units = new TranslationUnits[options.size()];
        int[] deletions = input.stream().mapToInt(operations::delete).toArray();
        walk = new OperationGenerator(input.size(), position -> deletions[position], operations);
        scratch = new int[walk.stateSize() + model.stateSize()];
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
        model.start(state, at + walk.stateSize());
    }

    @Override
    public void estimate(int option, Scores scores) {
        int[] positions = options.get(option).positions();
        Arrays.fill(scratch, 0);
        model.startAnywhere(scratch, walk.stateSize());
        walk.begin(scratch, 0);
        walk.skipTo(positions.length == 0 ? 0 : positions[0]);
        append(option, scores);
        walk.finish();
        scoreMove(scratch, 0, scores);
    }

    @Override
    public void extend(int option, int[] state, int at, Scores scores) {
        walk.begin(state, at);
        append(option, scores);
        scoreMove(state, at, scores);
    }

    @Override
    public void finish(int[] state, int at, Scores scores) {
        walk.begin(state, at);
        walk.finish();
        scoreMove(state, at, scores);
        scores.add(PROBABILITY, model.end(state, at + walk.stateSize()));
    }

    private void append(int index, Scores scores) {
        if (units[index] == null) {
            Option option = options.get(index);
            units[index] = TranslationUnits.of(
                    input, option.positions(), targetNames.apply(option.words()), option.links(), operations);
        }
        walk.append(units[index]);
        scores.add(DELETIONS, units[index].deleted().length);
    }

    private void scoreMove(int[] state, int at, Scores scores) {
        double sum = 0;
        for (int i = 0; i < walk.sequence.size(); i++) {
            sum += model.advance(state, at + walk.stateSize(), walk.sequence.getInt(i));
        }
        scores.add(PROBABILITY, sum);
        scores.add(GAPS, walk.gaps);
        scores.add(OPEN_GAPS, walk.openGaps);
        scores.add(JUMP_WIDTH, walk.jumpWidth);
    }
}
