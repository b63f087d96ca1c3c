package bravo.mt.translator.search;

import bravo.mt.api.BadInputException;
import bravo.mt.api.search.Feature;
import bravo.mt.api.search.Scorer;
import bravo.mt.config.settings.NameSuggestions;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The weight vector, and the names of all scorers' features in its order. A repeated name is numbered: x, x-2, x-3. */
final class FeatureWeights {
    private final List<Scorer> scorers;
    private final List<String> names;
    private final double[] weights;

    /** Scorer {@code s}'s features start at index {@code firsts[s]} of the weight vector. */
    private final int[] firsts;

    private FeatureWeights(List<Scorer> scorers, List<String> names, double[] weights, int[] firsts) {
        this.scorers = scorers;
        this.names = names;
        this.weights = weights;
        this.firsts = firsts;
    }

    /** The features of some scorers, with their default weights unless {@code chosen} gives others by name. */
    static FeatureWeights of(List<Scorer> scorers, Map<String, Double> chosen) {
        int[] firsts = new int[scorers.size()];
        Map<String, Double> all = new LinkedHashMap<>();
        for (int scorer = 0; scorer < firsts.length; scorer++) {
            firsts[scorer] = all.size();
            for (Feature feature : scorers.get(scorer).features()) {
                String name = feature.name();
                for (int number = 2; all.containsKey(name); number++) {
                    name = feature.name() + "-" + number;
                }
                all.put(name, chosen.getOrDefault(name, feature.weight()));
            }
        }
        List<String> names = List.copyOf(all.keySet());
        for (String name : chosen.keySet()) {
            if (!all.containsKey(name)) {
                throw new BadInputException(
                        "'weights' has no feature '" + name + "'; " + NameSuggestions.suggest(name, names));
            }
        }
        double[] weights =
                all.values().stream().mapToDouble(Double::doubleValue).toArray();
        return new FeatureWeights(scorers, names, weights, firsts);
    }

    FeatureWeights withWeights(double[] others) {
        if (others.length != weights.length) {
            throw new IllegalArgumentException(others.length + " weights for " + weights.length + " features");
        }
        return new FeatureWeights(scorers, names, others.clone(), firsts);
    }

    /** These features and, after them, some that belong to none of the scorers. */
    FeatureWeights followedBy(List<Feature> more) {
        return new FeatureWeights(
                scorers,
                Stream.concat(names.stream(), more.stream().map(Feature::name)).toList(),
                DoubleStream.concat(DoubleStream.of(weights), more.stream().mapToDouble(Feature::weight))
                        .toArray(),
                firsts);
    }

    /** The sum of the weights of the features that their scorers declare to be language models. */
    double languageModelWeight() {
        DoubleStream.Builder found = DoubleStream.builder();
        for (int scorer = 0; scorer < firsts.length; scorer++) {
            List<Feature> features = scorers.get(scorer).features();
            for (int feature = 0; feature < features.size(); feature++) {
                if (scorers.get(scorer).isLanguageModel(features.get(feature))) {
                    found.add(weights[firsts[scorer] + feature]);
                }
            }
        }
        return found.build().sum();
    }

    List<Scorer> scorers() {
        return scorers;
    }

    List<String> names() {
        return names;
    }

    double[] weights() {
        return weights;
    }

    int first(int scorer) {
        return firsts[scorer];
    }
}
