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

/** What the chart knows of an arc: how well it was aligned, how many examples agree, and what the dictionary says. */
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

    /** More for each word than any other path gains, so that a whole sentence wins outright. */
    private static final double OUTRIGHT = 1000;

    private static final double UNLISTED = 0.005;

    private final StoredDictionary lexicon;

    ExampleOptionScorer(StoredDictionary lexicon) {
        this.lexicon = lexicon;
    }

    /** The probabilities of a target word given a source word, and the reverse. */
    private record Strength(double direct, double inverse) {
        static final Strength NONE = new Strength(UNLISTED, UNLISTED);

        Strength plus(Strength other) {
            return new Strength(direct + other.direct, Math.max(inverse, other.inverse));
        }
    }

    @Override
    public List<Feature> features() {
        return FEATURES;
    }

    @Override
    public Scoring prepare(List<String> input, List<Option> options) {
        List<Map<String, Strength>> strengths =
                input.stream().map(this::strengths).toList();
        return new Scoring() {
            @Override
            public void alone(int option, Scores scores) {
                if (options.get(option) instanceof ExampleOption arc) {
                    score(arc, strengths.subList(arc.match().from(), arc.match().to()), scores);
                }
            }
        };
    }

    /** By target word; the empty word stands for none. */
    private Map<String, Strength> strengths(String word) {
        Map<String, Strength> strengths = new HashMap<>();
        for (Entry entry : lexicon.entries(word)) {
            if (entry.source().size() == 1) {
                for (String target : entry.target().isEmpty() ? List.of("") : entry.target()) {
                    strengths.merge(target, new Strength(entry.direct(), entry.inverse()), Strength::plus);
                }
            }
        }
        strengths.putIfAbsent(
                word, new Strength(strengths.isEmpty() ? 1 : UNLISTED, strengths.isEmpty() ? 1 : UNLISTED));
        return strengths;
    }

    private static void score(ExampleOption arc, List<Map<String, Strength>> source, Scores scores) {
        double[] explained = new double[arc.words().size()];
        Arrays.fill(explained, UNLISTED);
        double inverse = 0;
        for (Map<String, Strength> word : source) {
            double best = word.getOrDefault("", Strength.NONE).inverse();
            for (int at = 0; at < explained.length; at++) {
                Strength strength = word.getOrDefault(arc.words().get(at), Strength.NONE);
                explained[at] = Math.max(explained[at], strength.direct());
                best = Math.max(best, strength.inverse());
            }
            inverse += Math.log(best);
        }
        ChunkMatch.Kind sort = arc.match().sort();
        double[] values = {
            1,
            source.size(),
            arc.penalty(),
            Math.log(arc.share()),
            DoubleStream.of(explained).map(Math::log).sum(),
            inverse,
            sort == ChunkMatch.Kind.STEM ? 1 : 0,
            sort == ChunkMatch.Kind.APPROXIMATE ? 1 : 0,
            sort == ChunkMatch.Kind.WHOLE ? OUTRIGHT * source.size() : 0
        };
        for (int feature = 0; feature < values.length; feature++) {
            scores.add(feature, values[feature]);
        }
    }
}
