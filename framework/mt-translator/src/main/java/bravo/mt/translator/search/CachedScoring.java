package bravo.mt.translator.search;

import bravo.mt.api.search.Scores;
import bravo.mt.api.search.Scoring;
import java.util.function.Supplier;

/** What a scorer says of a sentence's options wherever they stand. No weight changes it, so it is asked only once. */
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

    /** A scoring that answers from the recording where it can, and else asks a live one. */
    Scoring over(Supplier<Scoring> live);

    /** All that a scorer without a state has to say. */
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

    /** What a scorer says without its state. */
    record Stateful(ScoreCache alone, ScoreCache estimates) implements CachedScoring {
        @Override
        public Scoring over(Supplier<Scoring> live) {
            return new PartlyCached(this, live.get());
        }
    }

    /** A partial recording, and the live scoring that does the rest. */
    record PartlyCached(Stateful recording, Scoring live) implements Scoring {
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
            recording.alone.addTo(option, scores);
        }

        @Override
        public void estimate(int option, Scores scores) {
            recording.estimates.addTo(option, scores);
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
