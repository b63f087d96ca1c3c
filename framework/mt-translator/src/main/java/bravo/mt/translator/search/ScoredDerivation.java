package bravo.mt.translator.search;

import bravo.mt.api.search.Translation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A translation of the first {@code length} words of an input.
 *
 * @param values the features' values; those beyond its end are 0
 */
record ScoredDerivation(
        int length,
        double score,
        double[] values,
        List<String> words,
        List<Translation.Part> parts,
        List<Translation.Factor> closing) {
    static final ScoredDerivation EMPTY = new ScoredDerivation(0, 0, new double[0], List.of(), List.of(), List.of());

    /**
     * The n-best list of all concatenations of a start and a rest, with no two that have the same words. Both lists are
     * best first.
     */
    static List<ScoredDerivation> bestPairs(List<ScoredDerivation> starts, List<ScoredDerivation> rests, int count) {
        if (starts.get(0).length == 0) {
            return rests;
        }
        List<ScoredDerivation> pairs = new ArrayList<>();
        for (int start = 0; start < starts.size(); start++) {
            // The pair of ranks (i, j), from 1, is at best number i * j, so later pairs cannot make the list.
            for (int rest = 0; rest < rests.size() && start + 1 <= count / (rest + 1); rest++) {
                pairs.add(starts.get(start).followedBy(rests.get(rest)));
            }
        }
        // The decoder's first choices stay first, even if it goes by more than the score.
        pairs.subList(1, pairs.size())
                .sort(Comparator.comparingDouble(ScoredDerivation::score).reversed());
        Set<List<String>> seen = new HashSet<>();
        return pairs.stream()
                .filter(pair -> seen.add(pair.words()))
                .limit(count)
                .toList();
    }

    Translation toTranslation(List<String> input, FeatureWeights features, Function<List<String>, String> join) {
        Map<String, Double> named = new LinkedHashMap<>();
        for (int feature = 0; feature < values.length; feature++) {
            named.put(features.names().get(feature), values[feature]);
        }
        return new Translation(join.apply(words()), score, named, input, parts, closing);
    }

    ScoredText toScoredText(FeatureWeights features, Function<List<String>, String> join) {
        float[] row = new float[features.names().size()];
        for (int feature = 0; feature < values.length; feature++) {
            row[feature] = (float) values[feature];
        }
        return new ScoredText(join.apply(words), row);
    }

    private ScoredDerivation followedBy(ScoredDerivation rest) {
        double[] sums = values.clone();
        Arrays.setAll(sums, feature -> values[feature] + rest.values[feature]);
        return new ScoredDerivation(
                length + rest.length,
                score + rest.score,
                sums,
                Stream.concat(words.stream(), rest.words.stream()).toList(),
                Stream.concat(parts.stream(), rest.parts.stream().map(this::shifted))
                        .toList(),
                Stream.concat(closing.stream(), rest.closing.stream()).toList());
    }

    private Translation.Part shifted(Translation.Part part) {
        List<Integer> positions =
                part.positions().stream().map(position -> position + length).toList();
        return new Translation.Part(
                part.engine(),
                positions,
                part.words(),
                part.links(),
                part.score(),
                part.note(),
                part.factors(),
                part.alternatives());
    }
}
