package bravo.mt.translator.search;

/**
 * A translation as tuning needs it.
 *
 * @param features the features' values, in the order of the model's weights; not to be changed
 */
public record ScoredText(String text, float[] features) {}
