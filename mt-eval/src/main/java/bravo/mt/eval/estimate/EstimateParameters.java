package bravo.mt.eval.estimate;

import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.stream.Collectors;

/** The fitted weights and thresholds, by name. {@code bench/estimate} makes the shipped ones. */
record EstimateParameters(Map<String, Double> values) {
    static final String ALTERNATE = "least-score.alternate";
    static final String DIFFERENT = "least-score.different";
    static final String DISORDER = "most.disorder";
    static final String FLUENCY_LOSS = "most.fluency-loss";
    static final String ADEQUACY_LOSS = "most.adequacy-loss";

    static EstimateParameters shipped() throws IOException {
        try (InputStream in = Objects.requireNonNull(EstimateParameters.class.getResourceAsStream("fit.properties"))) {
            Properties file = new Properties();
            file.load(in);
            return new EstimateParameters(file.stringPropertyNames().stream()
                    .collect(Collectors.toMap(key -> key, key -> Double.valueOf(file.getProperty(key)))));
        }
    }

    double get(String key) {
        return Objects.requireNonNull(values.get(key), key);
    }

    /**
     * 100 minus the weighted sum of the error features. The weights are scaled to give an unrelated sentence about 0.
     */
    double score(ReferenceComparison comparison, boolean withSource) {
        double score = 100;
        for (ErrorFeature feature : ErrorFeature.values()) {
            score -= get(feature.key(withSource)) * feature.in(comparison);
        }
        return Math.max(0, score);
    }
}
