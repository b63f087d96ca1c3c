package bravo.mt.ibm.engine;

import bravo.mt.api.search.Option;
import bravo.mt.ibm.model3.Model3Parameters;
import java.util.List;

/** One output word and the input words that it produces, or the null word and one of its input words. */
final class WordOption implements Option {
    private final Model3Parameters model;
    private final int target;
    private final List<String> words;
    private final int[] positions;

    WordOption(Model3Parameters model, int target, List<String> words, int... positions) {
        this.model = model;
        this.target = target;
        this.words = words;
        this.positions = positions;
    }

    @Override
    public int[] positions() {
        return positions;
    }

    @Override
    public List<String> words() {
        return words;
    }

    /** The id of the output word, or of the null word. */
    int target() {
        return target;
    }

    boolean isNull() {
        return words.isEmpty();
    }

    /** Whether the id is one of this model's: two word engines may share a chart. */
    boolean belongsTo(Model3Parameters other) {
        return model.equals(other);
    }
}
