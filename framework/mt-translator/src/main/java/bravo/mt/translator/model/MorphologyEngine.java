package bravo.mt.translator.model;

import bravo.mt.api.forms.Loan;
import bravo.mt.api.forms.Morphology;
import bravo.mt.api.search.Engine;
import bravo.mt.api.search.Feature;
import bravo.mt.api.search.Option;
import bravo.mt.api.search.Scores;
import bravo.mt.api.search.Scoring;
import bravo.mt.api.text.Verbatim;
import java.util.ArrayList;
import java.util.List;

/**
 * An engine for unseen, rare and compound words. It proposes the morphology plugin's loans: translations that are
 * borrowed from related word forms, or from a compound's parts.
 */
record MorphologyEngine(Morphology morphology) implements Engine {
    /** What an explanation calls this engine. */
    static final String NAME = "morphology";

    /** A count for each {@link Loan.Need}, in their order, and then the loans' probability. */
    private static final List<Feature> FEATURES = List.of(
            new Feature("borrowed-unseen", -1),
            new Feature("borrowed-rare", -4),
            new Feature("borrowed-compound", -1),
            new Feature("borrowed-probability", 1));

    private static final int PROBABILITY = 3;

    @Override
    public List<Feature> features() {
        return FEATURES;
    }

    @Override
    public List<Option> propose(List<String> input) {
        List<Option> options = new ArrayList<>();
        for (int position = 0; position < input.size(); position++) {
            if (!Verbatim.is(input.get(position))) {
                for (Loan loan : morphology.loans(input, position)) {
                    options.add(new Borrowed(new int[] {position}, loan));
                }
            }
        }
        return options;
    }

    @Override
    public Scoring prepare(List<String> input, List<Option> options) {
        return new Scoring() {
            @Override
            public void alone(int option, Scores scores) {
                if (options.get(option) instanceof Borrowed borrowed) {
                    score(borrowed.loan(), scores);
                }
            }
        };
    }

    private static void score(Loan loan, Scores scores) {
        double logProbability = Math.log(loan.probability());
        int need =
                switch (loan.need()) {
                    case UNSEEN -> 0;
                    case RARE -> 1;
                    case COMPOUND -> 2;
                };
        scores.add(need, 1);
        scores.add(PROBABILITY, logProbability);
        if (scores.explaining()) {
            scores.factor("Pr(loan)", logProbability);
        }
    }

    private record Borrowed(int[] positions, Loan loan) implements Option {
        @Override
        public List<String> words() {
            return loan.words();
        }

        @Override
        public String note() {
            return (loan.need() == Loan.Need.COMPOUND ? "split into " : "borrowed from ") + loan.origin();
        }
    }
}
