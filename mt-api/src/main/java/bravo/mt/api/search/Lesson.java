package bravo.mt.api.search;

import java.util.List;

/** The additional options and scores that a {@link Learner} gives for one sentence. For one thread. */
public interface Lesson {
    /** Options to put beside those of the model's engines. */
    List<Option> options();

    /**
     * Prepares to give the learner's features to all options.
     *
     * @param chart the engines' options and this lesson's, as the model scores them without the learner
     * @param unit the positive number by which the weights of the learner's features are multiplied
     */
    Scoring prepare(Chart chart, double unit);
}
