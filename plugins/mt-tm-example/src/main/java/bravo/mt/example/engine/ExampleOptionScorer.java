package bravo.mt.example.engine;

import bravo.mt.api.memory.BilingualDictionary.Entry;
import bravo.mt.api.search.Feature;
import bravo.mt.api.search.Option;
import bravo.mt.api.search.Scorer;
import bravo.mt.api.search.Scores;
import bravo.mt.api.search.Scoring;
import bravo.mt.example.dictionary.StoredDictionary;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;

/** Scores an example's option by its alignment penalty, the share of examples that agree, and lexical weights. */
final class ExampleOptionScorer implements Scorer {
    private static final List<Feature> FEATURES = List.of(
            new Feature("example-chunks", -0.5),
            new Feature("example-covered", 1),
            new Feature("example-penalty", -0.1),
            new Feature("example-share", 0.5),
            new Feature("example-direct", 0.3),
            new Feature("example-inverse", 0.3),
            new Feature("example-stem", -1),
            new Feature("example-approximate", -1),
            new Feature("example-whole", 1));

    /** For each word. It exceeds what any other path can gain, so that a match of the whole sentence always wins. */
    private static final double WHOLE_SENTENCE_BONUS = 1000;

    private static final double UNLISTED_PROBABILITY = 0.005;

    private final StoredDictionary lexicon;

    ExampleOptionScorer(StoredDictionary lexicon) {
        this.lexicon = lexicon;
    }

    /** The probabilities of a target word given a source word, and the reverse. */
    private record LexicalWeight(double direct, double inverse) {
        static final LexicalWeight NONE = new LexicalWeight(UNLISTED_PROBABILITY, UNLISTED_PROBABILITY);

        LexicalWeight plus(LexicalWeight other) {
            return new LexicalWeight(direct + other.direct, Math.max(inverse, other.inverse));
        }
    }

    @Override
    public List<Feature> features() {
        return FEATURES;
    }

    @Override
    public Scoring prepare(List<String> input, List<Option> options) {
        List<Map<String, LexicalWeight>> lexicalWeights =
                input.stream().map(this::lexicalWeights).toList();
        return new Scoring() {
            @Override
            public void alone(int option, Scores scores) {
                if (options.get(option) instanceof ExampleOption exampleOption) {
                    score(
                            exampleOption,
                            lexicalWeights.subList(
                                    exampleOption.match().from(),
                                    exampleOption.match().to()),
                            scores);
                }
            }
        };
    }

    /** A source word's lexical weights by target word; the empty string stands for the null word. */
    private Map<String, LexicalWeight> lexicalWeights(String word) {
        Map<String, LexicalWeight> lexicalWeights = new HashMap<>();
        for (Entry entry : lexicon.entries(word)) {
            if (entry.source().size() == 1) {
                for (String target : entry.target().isEmpty() ? List.of("") : entry.target()) {
                    lexicalWeights.merge(
                            target, new LexicalWeight(entry.direct(), entry.inverse()), LexicalWeight::plus);
                }
            }
        }
        lexicalWeights.putIfAbsent(
                word,
                new LexicalWeight(
                        lexicalWeights.isEmpty() ? 1 : UNLISTED_PROBABILITY,
                        lexicalWeights.isEmpty() ? 1 : UNLISTED_PROBABILITY));
        return lexicalWeights;
    }

    private static void score(ExampleOption exampleOption, List<Map<String, LexicalWeight>> source, Scores scores) {
        double[] explained = new double[exampleOption.words().size()];
        Arrays.fill(explained, UNLISTED_PROBABILITY);
        double inverse = 0;
        for (Map<String, LexicalWeight> word : source) {
            double best = word.getOrDefault("", LexicalWeight.NONE).inverse();
            for (int at = 0; at < explained.length; at++) {
                LexicalWeight weight = word.getOrDefault(exampleOption.words().get(at), LexicalWeight.NONE);
                explained[at] = Math.max(explained[at], weight.direct());
                best = Math.max(best, weight.inverse());
            }
            inverse += Math.log(best);
        }
        ChunkMatch.Kind sort = exampleOption.match().kind();
        double[] values = {
            1,
            source.size(),
            exampleOption.penalty(),
            Math.log(exampleOption.share()),
            DoubleStream.of(explained).map(Math::log).sum(),
            inverse,
            sort == ChunkMatch.Kind.STEM ? 1 : 0,
            sort == ChunkMatch.Kind.APPROXIMATE ? 1 : 0,
            sort == ChunkMatch.Kind.WHOLE ? WHOLE_SENTENCE_BONUS * source.size() : 0
        };
        for (int feature = 0; feature < values.length; feature++) {
            scores.add(feature, values[feature]);
        }
    }
}
