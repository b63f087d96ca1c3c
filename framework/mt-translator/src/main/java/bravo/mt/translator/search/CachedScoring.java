package bravo.mt.translator.search;

import bravo.mt.api.search.Scores;
import bravo.mt.api.search.Scoring;
import java.util.function.Supplier;

/**
 * The feature values that one scorer gives to a sentence's options out of context. They do not depend on the weights,
 * so tuning computes them once.
 */
sealed interface CachedScoring {
    static CachedScoring of(Scoring scoring, int options) {
        if (scoring.stateSize() > 0) {
            return new Stateful(ScoreCache.of(options, scoring::alone), ScoreCache.of(options, scoring::estimate));
        }
        int[] noState = {};
        scoring.start(noState, 0);
        ScoreCache whole = ScoreCache.of(options, (option, scores) -> {
            scoring.alone(option, scores);
            scoring.extend(option, noState, 0, scores);
        });
        return new Stateless(whole, ScoreCache.of(1, (row, scores) -> scoring.finish(noState, 0, scores)));
    }

    /**
     * A scoring that answers from the cache where it can, and else from the scorer's own, which {@code live} supplies.
     */
    Scoring over(Supplier<Scoring> live);

    /** All feature values of a scorer that has no state, so that it is never called again. */
    record Stateless(ScoreCache options, ScoreCache closing) implements CachedScoring, Scoring {
        @Override
        public Scoring over(Supplier<Scoring> live) {
            return this;
        }

        @Override
        public void alone(int option, Scores scores) {
            options.addTo(option, scores);
        }

        @Override
        public void finish(int[] state, int at, Scores scores) {
            closing.addTo(0, scores);
        }
    }

    /** The context-free values and the estimates of a scorer that has a state. */
    record Stateful(ScoreCache alone, ScoreCache estimates) implements CachedScoring {
        @Override
        public Scoring over(Supplier<Scoring> live) {
            return new PartlyCached(this, live.get());
        }
    }

    /** Takes context-free values from a cache, and those that depend on the state from the scorer's own scoring. */
    record PartlyCached(Stateful cache, Scoring live) implements Scoring {
        @Override
        public int stateSize() {
            return live.stateSize();
        }

        @Override
        public void start(int[] state, int at) {
            live.start(state, at);
        }

        @Override
        public void alone(int option, Scores scores) {
            cache.alone.addTo(option, scores);
        }

        @Override
        public void estimate(int option, Scores scores) {
            cache.estimates.addTo(option, scores);
        }

        @Override
        public void extend(int option, int[] state, int at, Scores scores) {
            live.extend(option, state, at, scores);
        }

        @Override
        public void finish(int[] state, int at, Scores scores) {
            live.finish(state, at, scores);
        }
    }
}
