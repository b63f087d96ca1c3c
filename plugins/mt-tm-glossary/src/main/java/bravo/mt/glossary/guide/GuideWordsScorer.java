package bravo.mt.glossary.guide;

import bravo.mt.api.align.AlignmentModel;
import bravo.mt.api.align.CorpusAlignment;
import bravo.mt.api.align.Link;
import bravo.mt.api.align.LinkProbabilities;
import bravo.mt.api.align.Symmetrization;
import bravo.mt.api.glossary.GuideTree;
import bravo.mt.api.glossary.GuideTrees;
import bravo.mt.api.glossary.Locution;
import bravo.mt.api.search.Feature;
import bravo.mt.api.search.Option;
import bravo.mt.api.search.Scorer;
import bravo.mt.api.search.Scores;
import bravo.mt.api.search.Scoring;
import bravo.mt.api.text.Corpus;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Scores an option by ln P(e | f, context) - ln P(e | f), summed over its source words f and their translations e. */
record GuideWordsScorer(GuideWordForest forest) implements Scorer, GuideTrees {
    /** For a pair, the translation of each source word, by the links that phrases are extracted from by default. */
    static IntFunction<List<Locution>> wordTranslations(Corpus corpus, AlignmentModel alignment) {
        CorpusAlignment aligned = alignment.over(corpus);
        return pair -> {
            LinkProbabilities probabilities = aligned.probabilities(pair);
            List<Link> links = Symmetrization.GROW_DIAG_FINAL_AND.combine(
                    probabilities.forwardLinks(), probabilities.reverseLinks());
            return Locutions.wordTranslations(
                    corpus.source().length(pair), corpus.target().words(pair), links);
        };
    }

    @Override
    public List<Feature> features() {
        return List.of(new Feature("guide-words", 0.2));
    }

    @Override
    public Scoring prepare(List<String> input, List<Option> options) {
        int[] ids = forest.ids(input);
        List<Optional<TreePrediction>> guidance = IntStream.range(0, ids.length)
                .mapToObj(at -> forest.predict(Locutions.word(input.get(at)), ids, at, at))
                .toList();
        return new Scoring() {
            @Override
            public void alone(int index, Scores scores) {
                Option option = options.get(index);
                int[] positions = option.positions();
                List<Locution> wordTranslations =
                        Locutions.wordTranslations(positions.length, option.words(), option.links());
                for (int each = 0; each < positions.length; each++) {
                    String word = input.get(positions[each]);
                    Locution translation = wordTranslations.get(each);
                    guidance.get(positions[each]).ifPresent(found -> score(word, translation, found, scores));
                }
            }
        };
    }

    @Override
    public Optional<GuideTree> tree(Locution source) {
        return forest.describe(source);
    }

    @Override
    public Errors test(Corpus corpus, AlignmentModel alignment) {
        return forest.test(corpus.source(), wordTranslations(corpus, alignment));
    }

    private static void score(String word, Locution translation, TreePrediction guidance, Scores scores) {
        double gain = guidance.gain(translation);
        scores.add(0, gain);
        if (scores.explaining() && !guidance.reasons().isEmpty()) {
            String pair = Locutions.spell(translation) + " | " + word;
            scores.factor("Pr(" + pair + ", " + String.join(", ", guidance.reasons()) + ") / Pr(" + pair + ")", gain);
        }
    }
}
