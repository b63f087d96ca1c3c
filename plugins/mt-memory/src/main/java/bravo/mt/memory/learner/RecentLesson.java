package bravo.mt.memory.learner;

import bravo.mt.api.search.Chart;
import bravo.mt.api.search.Lesson;
import bravo.mt.api.search.Option;
import bravo.mt.api.search.Scores;
import bravo.mt.api.search.Scoring;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Proposes the phrases of one sentence's evidence, and scores every engine's options by that evidence. */
record RecentLesson(List<String> input, AddedPairEvidence evidence, TargetWordStatistics familiarity)
        implements Lesson {
    /** Bounds what the language model can hold against a phrase, since it knows nothing of new terms. */
    private static final double MOST_FLUENCY = 10;

    @Override
    public List<Option> options() {
        return evidence.usages().stream()
                .<Option>flatMap(usage -> usage.phrases().stream())
                .toList();
    }

    @Override
    public Scoring prepare(Chart chart, double unit) {
        return new SentenceScoring(chart, unit);
    }

    /** The state: the cache model's, the end of the last option in the input, and 1 if that was a remembered phrase. */
    private final class SentenceScoring implements Scoring {
        private final Chart chart;
        private final double unit;
        private final double kinship = evidence.kinship();
        private final BaselineTranslations rivals;
        private final CacheLanguageModel cache;
        private final LexicalWeighting lexicon = new LexicalWeighting(input, evidence, familiarity);
        private final List<Optional<WordCorrection>> corrections;

        SentenceScoring(Chart chart, double unit) {
            this.chart = chart;
            this.unit = unit;
            rivals = new BaselineTranslations(input, chart, familiarity);
            cache = new CacheLanguageModel(evidence.witnesses(), chart.options(), familiarity);
            corrections = IntStream.range(0, input.size())
                    .mapToObj(at -> evidence.usage(at, 1)
                            .flatMap(word -> WordCorrection.of(word, rivals.covering(at), familiarity)))
                    .toList();
        }

        @Override
        public int stateSize() {
            return 3;
        }

        @Override
        public void alone(int index, Scores scores) {
            Option option = chart.options().get(index);
            for (int position : option.positions()) {
                corrections
                        .get(position)
                        .ifPresent(correction -> correction.judge(option.words(), scores, weighed(scores)));
            }
            lexicon.judge(option, weighed(scores));
            LearnerFeature.LENGTH.add(scores, kinship * option.words().size());
            if (BaselineTranslations.isRun(option)) {
                evidence.usage(option.positions()[0], option.positions().length).ifPresent(usage -> {
                    usage.judge(option.words(), weighed(scores));
                    if (option instanceof LearnedPhrase phrase) {
                        usage.score(phrase, scores);
                        compare(phrase, chart.estimate(index), scores);
                        LearnerFeature.SETTLED.add(scores, (1 - kinship) * Math.log1p(usage.trained()));
                    }
                });
            }
        }

        @Override
        public void estimate(int option, Scores scores) {
            cache.extend(CacheLanguageModel.START, option, weighed(scores));
        }

        @Override
        public void extend(int option, int[] state, int at, Scores scores) {
            state[at] = cache.extend(state[at], option, weighed(scores));
            int[] positions = chart.options().get(option).positions();
            if (positions.length == 0) {
                return;
            }
            int own = chart.options().get(option) instanceof LearnedPhrase ? 1 : 0;
            int jump = Math.abs(positions[0] - state[at + 1]);
            if (jump > 0) {
                LearnerFeature.DISORDER.add(
                        scores, kinship * (lexicon.order(state[at + 1]) + lexicon.order(positions[0])));
                LearnerFeature.JUMP_TO.add(scores, own);
                LearnerFeature.JUMP_FROM.add(scores, state[at + 2]);
                LearnerFeature.JUMP_WIDTH.add(scores, jump * (own + state[at + 2]));
            }
            state[at + 1] = positions[positions.length - 1] + 1;
            state[at + 2] = own;
        }

        private Scores weighed(Scores scores) {
            return (feature, value) -> scores.add(feature, kinship * value);
        }

        private int contents(List<String> words) {
            return (int) words.stream().filter(familiarity::isContent).count();
        }

        private void compare(LearnedPhrase phrase, double estimate, Scores scores) {
            int from = phrase.positions()[0];
            int to = from + phrase.positions().length;
            BaselineTranslations.Cover rival = rivals.best(from, to);
            double gap = rival.score() - estimate;
            double fluency = familiarity.ofAll(phrase.words()) - familiarity.ofAll(rival.words());
            LearnerFeature.LEVEL.add(scores, Double.isFinite(gap) ? gap / unit : 0);
            LearnerFeature.FLUENCY.add(
                    scores, Double.isNaN(fluency) ? 0 : Math.max(-MOST_FLUENCY, Math.min(MOST_FLUENCY, fluency)));
            LearnerFeature.GROWTH.add(
                    scores, phrase.words().size() - rival.words().size());
            for (String word : phrase.words()) {
                if (IntStream.range(from, to).noneMatch(at -> rivals.offers(at, word))) {
                    (familiarity.isContent(word) ? LearnerFeature.NOVEL_CONTENT : LearnerFeature.NOVEL_GRAMMAR)
                            .add(scores, 1);
                }
            }
            LearnerFeature.CONTENT_LOST.add(scores, Math.max(0, contents(rival.words()) - contents(phrase.words())));
            LearnerFeature.CONTENT_GAINED.add(scores, Math.max(0, contents(phrase.words()) - contents(rival.words())));
            LearnerFeature.KINSHIP.add(scores, kinship);
            LearnerFeature.NEW_WORDS.add(scores, rival.copied());
        }
    }
}
