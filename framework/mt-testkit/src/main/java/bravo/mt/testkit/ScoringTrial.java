package bravo.mt.testkit;

import static bravo.mt.testkit.Checks.require;

import bravo.mt.api.search.Feature;
import bravo.mt.api.search.Option;
import bravo.mt.api.search.Scorer;
import bravo.mt.api.search.Scores;
import bravo.mt.api.search.Scoring;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Calls the {@link Scoring} of one sentence along seeded random paths of options, as a search would. */
final class ScoringTrial {
    private static final int PATHS = 8;

    private final List<Option> options;
    private final List<Feature> features;
    private final Supplier<Scoring> prepare;
    private final List<int[]> paths;

    /** A trial of a scoring that is prepared anew for each check. Every position needs an option of its own. */
    ScoringTrial(List<Option> options, List<Feature> features, Supplier<Scoring> prepare) {
        this.options = options;
        this.features = features;
        this.prepare = () -> Checks.surviving("options of any shape, from any engine", prepare::get);
        Random random = new Random(1);
        paths = Stream.generate(() -> cover(random)).limit(PATHS).toList();
    }

    static ScoringTrial of(Scorer scorer, List<String> input, List<Option> options) {
        return new ScoringTrial(options, scorer.features(), () -> scorer.prepare(input, options));
    }

    static void requireNamed(List<Feature> features) {
        Set<String> names = new HashSet<>();
        for (Feature feature : features) {
            require(
                    Checks.isOneLine(feature.name()) && names.add(feature.name()) && Double.isFinite(feature.weight()),
                    "%s needs a name that no other feature has, and a finite weight",
                    feature);
        }
    }

    /** All scores, each of which must be a number for a feature that exists. */
    RecordedAnswers ask(boolean explaining) {
        return Checks.surviving("options of any shape, from any engine, in any order", () -> {
            Scoring scoring = prepare.get();
            RecordedAnswers answers = new RecordedAnswers();
            for (int each = 0; each < options.size(); each++) {
                int option = each;
                String name = SampleOption.describe(options.get(option));
                answers.addEach("alone() for " + name, collect(explaining, scores -> scoring.alone(option, scores)));
                answers.addEach(
                        "estimate() for " + name, collect(explaining, scores -> scoring.estimate(option, scores)));
            }
            for (int[] path : paths) {
                answers.addAll(follow(scoring, path, 0, after(scoring, path, 0), explaining));
            }
            return answers;
        });
    }

    void requireSameWhenExplaining() {
        ask(false)
                .requireSame(ask(true), RecordedAnswers.ROUNDING, "the scores change when Scores.explaining() is true");
    }

    void requireEqualFutures() {
        Scoring scoring = prepare.get();
        RecordedAnswers straight = new RecordedAnswers();
        List<int[]> states = new ArrayList<>();
        for (int[] path : paths) {
            int[] state = after(scoring, path, path.length / 2);
            states.add(state.clone());
            straight.addAll(follow(scoring, path, path.length / 2, state, false));
        }
        RecordedAnswers resumed = new RecordedAnswers();
        for (int each = 0; each < paths.size(); each++) {
            int[] path = paths.get(each);
            resumed.addAll(follow(scoring, path, path.length / 2, states.get(each), false));
        }
        straight.requireSame(
                resumed,
                0,
                "a copy of a state has another future; keep all that came before in the state, not in fields");
    }

    void requireWithinSlice() {
        Scoring scoring = prepare.get();
        for (int[] path : paths) {
            GuardedState slice = new GuardedState(scoring.stateSize(), 0);
            scoring.start(slice.array, GuardedState.AT);
            slice.requireIntact("start()");
            RecordedAnswers inSlice = new RecordedAnswers();
            for (int option : path) {
                inSlice.addEach(
                        "extend()",
                        collect(false, scores -> scoring.extend(option, slice.array, GuardedState.AT, scores)));
                slice.requireIntact("extend()");
            }
            inSlice.addEach("finish()", collect(false, scores -> scoring.finish(slice.array, GuardedState.AT, scores)));
            slice.requireIntact("finish()");
            follow(scoring, path, 0, after(scoring, path, 0), false)
                    .requireSame(inSlice, 0, "a state that is not at 0 scores otherwise; read it from state[at]");
        }
    }

    private int[] after(Scoring scoring, int[] path, int steps) {
        int[] state = new int[scoring.stateSize()];
        scoring.start(state, 0);
        for (int step = 0; step < steps; step++) {
            scoring.extend(path[step], state, 0, (feature, value) -> {});
        }
        return state;
    }

    private RecordedAnswers follow(Scoring scoring, int[] path, int from, int[] state, boolean explaining) {
        RecordedAnswers answers = new RecordedAnswers();
        for (int option : Arrays.copyOfRange(path, from, path.length)) {
            answers.addEach(
                    "extend() for " + SampleOption.describe(options.get(option)),
                    collect(explaining, scores -> scoring.extend(option, state, 0, scores)));
        }
        return answers.addEach("finish()", collect(explaining, scores -> scoring.finish(state, 0, scores)));
    }

    private double[] collect(boolean explaining, Consumer<Scores> call) {
        double[] values = new double[features.size()];
        call.accept(new Scores() {
            @Override
            public void add(int feature, double value) {
                require(
                        feature >= 0 && feature < values.length,
                        "Scores.add() got the feature %d, but features() lists %d; count them from 0",
                        feature,
                        values.length);
                require(
                        value < Double.POSITIVE_INFINITY,
                        "the feature '%s' got %s; mind options with no positions, no words or unknown words",
                        features.get(feature).name(),
                        value);
                values[feature] += value;
            }

            @Override
            public boolean explaining() {
                return explaining;
            }
        });
        return values;
    }

    /** Options in any order that cover each position once, with at most one that covers none. */
    private int[] cover(Random random) {
        List<Integer> order =
                new ArrayList<>(IntStream.range(0, options.size()).boxed().toList());
        Collections.shuffle(order, random);
        Set<Integer> covered = new HashSet<>();
        List<Integer> path = new ArrayList<>();
        boolean mayInsert = random.nextBoolean();
        for (int option : order) {
            int[] positions = options.get(option).positions();
            if (positions.length == 0 ? mayInsert : Arrays.stream(positions).noneMatch(covered::contains)) {
                Arrays.stream(positions).forEach(covered::add);
                mayInsert &= positions.length > 0;
                path.add(option);
            }
        }
        return path.stream().mapToInt(Integer::intValue).toArray();
    }
}
