package bravo.mt.example.align;

import bravo.mt.api.Setting;
import java.util.List;

/** The weights of section 5's eight tests, in the paper's order, for chunks of some length and more. */
public record TestWeights(
        @Setting(value = "The shortest chunk that these weights are for", min = 1)
        int minLength,

        @Setting(value = "A source word with no correspondence", min = 0)
        double source,

        @Setting(value = "A target word with no correspondence", min = 0)
        double target,

        @Setting(value = "A word with no correspondence that stands on both sides", min = 0)
        double matching,

        @Setting(value = "A word whose correspondences all lie outside", min = 0)
        double outside,

        @Setting(value = "A sentence boundary that only one side touches", min = 0)
        double boundary,

        @Setting(value = "An elidable source word with no correspondence inside", min = 0)
        double elided,

        @Setting(value = "An insertable target word with no correspondence inside", min = 0)
        double inserted,

        @Setting(value = "A word of difference in length", min = 0)
        double difference) {
    static final int SOURCE = 0;
    static final int TARGET = 1;
    static final int MATCHING = 2;
    static final int OUTSIDE = 3;
    static final int BOUNDARY = 4;
    static final int ELIDED = 5;
    static final int INSERTED = 6;
    static final int DIFFERENCE = 7;
    static final int TESTS = 8;

    /** The paper gives no figures. In a short chunk one stray word is much of the evidence, and so weighs more. */
    static final List<TestWeights> DEFAULTS = List.of(
            new TestWeights(),
            new TestWeights(3, 5, 4, 0.5, 8, 2, 0.5, 1, 1.5),
            new TestWeights(5, 4, 3, 0.5, 8, 2, 0.5, 1, 1));

    public TestWeights() {
        this(1, 6, 4, 0.5, 9, 2, 0.5, 1, 2);
    }

    double[] toArray() {
        return new double[] {source, target, matching, outside, boundary, elided, inserted, difference};
    }
}
