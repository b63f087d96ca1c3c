package bravo.mt.memory.learner;

import bravo.mt.api.search.Chart;
import bravo.mt.api.search.Lesson;
import bravo.mt.api.search.Option;
import bravo.mt.api.search.Scores;
import bravo.mt.api.search.Scoring;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The learner's work on one sentence: proposes the phrases of the retrieved pairs, and scores all engines' options. */
record RecentLesson(List<String> input, AddedPairEvidence evidence, TargetWordStatistics targetStatistics)
        implements Lesson {
    /** Clips {@link LearnerFeature#FLUENCY}, since the language model knows nothing of new terms. */
    private static final double MAX_FLUENCY_DIFFERENCE = 10;

    @Override
    public List<Option> options() {
        return evidence.allPhraseStatistics().stream()
                .<Option>flatMap(statistics -> statistics.phrases().stream())
                .toList();
    }

    @Override
    public Scoring prepare(Chart chart, double unit) {
        return new SentenceScoring(chart, unit);
    }

    /**
     * The state has three ints: the cache language model's state, the input position after the last option, and 1 if
     * that option was a {@link LearnedPhrase}.
     */
    private final class SentenceScoring implements Scoring {
        private final Chart chart;
        private final double unit;
        private final double similarity = evidence.domainSimilarity();
        private final BaselineTranslations baselines;
        private final CacheLanguageModel cache;
        private final LexicalWeighting lexicalWeighting = new LexicalWeighting(input, evidence, targetStatistics);
        private final List<Optional<WordCorrection>> corrections;

        SentenceScoring(Chart chart, double unit) {
            this.chart = chart;
            this.unit = unit;
            baselines = new BaselineTranslations(input, chart, targetStatistics);
            cache = new CacheLanguageModel(evidence.retrievedPairs(), chart.options(), targetStatistics);
            corrections = IntStream.range(0, input.size())
                    .mapToObj(at -> evidence.phraseStatistics(at, 1)
                            .flatMap(word -> WordCorrection.of(word, baselines.covering(at), targetStatistics)))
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
                        .ifPresent(correction ->
                                correction.scoreOption(option.words(), scores, scaledBySimilarity(scores)));
            }
            lexicalWeighting.scoreOption(option, scaledBySimilarity(scores));
            LearnerFeature.LENGTH.add(scores, similarity * option.words().size());
            if (BaselineTranslations.isContiguous(option)) {
                evidence.phraseStatistics(option.positions()[0], option.positions().length)
                        .ifPresent(statistics -> {
                            statistics.scoreOption(option.words(), scaledBySimilarity(scores));
                            if (option instanceof LearnedPhrase phrase) {
                                statistics.scoreOwnPhrase(phrase, scores);
                                compareWithBaseline(phrase, chart.estimate(index), scores);
                                LearnerFeature.SETTLED.add(
                                        scores, (1 - similarity) * Math.log1p(statistics.trainingCount()));
                            }
                        });
            }
        }

        @Override
        public void estimate(int option, Scores scores) {
            cache.extend(CacheLanguageModel.START, option, scaledBySimilarity(scores));
        }

        @Override
        public void extend(int option, int[] state, int at, Scores scores) {
            state[at] = cache.extend(state[at], option, scaledBySimilarity(scores));
            int[] positions = chart.options().get(option).positions();
            if (positions.length == 0) {
                return;
            }
            int isLearned = chart.options().get(option) instanceof LearnedPhrase ? 1 : 0;
            int jump = Math.abs(positions[0] - state[at + 1]);
            if (jump > 0) {
                LearnerFeature.DISORDER.add(
                        scores,
                        similarity
                                * (lexicalWeighting.monotonicity(state[at + 1])
                                        + lexicalWeighting.monotonicity(positions[0])));
                LearnerFeature.JUMP_TO.add(scores, isLearned);
                LearnerFeature.JUMP_FROM.add(scores, state[at + 2]);
                LearnerFeature.JUMP_WIDTH.add(scores, jump * (isLearned + state[at + 2]));
            }
            state[at + 1] = positions[positions.length - 1] + 1;
            state[at + 2] = isLearned;
        }

        private Scores scaledBySimilarity(Scores scores) {
            return (feature, value) -> scores.add(feature, similarity * value);
        }

        private int countContentWords(List<String> words) {
            return (int) words.stream().filter(targetStatistics::isContent).count();
        }

        private void compareWithBaseline(LearnedPhrase phrase, double estimate, Scores scores) {
            int from = phrase.positions()[0];
            int to = from + phrase.positions().length;
            BaselineTranslations.Cover baseline = baselines.best(from, to);
            double gap = baseline.score() - estimate;
            double fluency =
                    targetStatistics.logProbability(phrase.words()) - targetStatistics.logProbability(baseline.words());
            LearnerFeature.LEVEL.add(scores, Double.isFinite(gap) ? gap / unit : 0);
            LearnerFeature.FLUENCY.add(
                    scores,
                    Double.isNaN(fluency)
                            ? 0
                            : Math.max(-MAX_FLUENCY_DIFFERENCE, Math.min(MAX_FLUENCY_DIFFERENCE, fluency)));
            LearnerFeature.GROWTH.add(
                    scores, phrase.words().size() - baseline.words().size());
            for (String word : phrase.words()) {
                if (IntStream.range(from, to).noneMatch(at -> baselines.offers(at, word))) {
                    (targetStatistics.isContent(word) ? LearnerFeature.NOVEL_CONTENT : LearnerFeature.NOVEL_GRAMMAR)
                            .add(scores, 1);
                }
            }
            LearnerFeature.CONTENT_LOST.add(
                    scores, Math.max(0, countContentWords(baseline.words()) - countContentWords(phrase.words())));
            LearnerFeature.CONTENT_GAINED.add(
                    scores, Math.max(0, countContentWords(phrase.words()) - countContentWords(baseline.words())));
            LearnerFeature.KINSHIP.add(scores, similarity);
            LearnerFeature.NEW_WORDS.add(scores, baseline.copied());
        }
    }
}
