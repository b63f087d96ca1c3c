package bravo.mt.pipeline.search;

import bravo.mt.api.BadInputException;
import bravo.mt.api.search.Feature;
import bravo.mt.api.search.Scorer;
import bravo.mt.pipeline.settings.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;

/** The features of all scorers in one row, with their weights. */
final class Features {
    private final List<Scorer> scorers;
    private final List<String> names = new ArrayList<>();
    private final double[] weights;

    /** Scorer {@code s}'s features start at {@code firsts[s]} in the row. */
    private final int[] firsts;

    Features(List<Scorer> scorers, Map<String, Double> chosen) {
        this.scorers = scorers;
        firsts = new int[scorers.size()];
        DoubleStream.Builder all = DoubleStream.builder();
        for (int scorer = 0; scorer < firsts.length; scorer++) {
            firsts[scorer] = names.size();
            for (Feature feature : scorers.get(scorer).features()) {
                names.add(feature.name());
                all.add(chosen.getOrDefault(feature.name(), feature.weight()));
            }
        }
        weights = all.build().toArray();
        for (String name : chosen.keySet()) {
            if (!names.contains(name)) {
                throw new BadInputException("'weights' has no feature '" + name + "'; " + Names.suggest(name, names));
            }
        }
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
