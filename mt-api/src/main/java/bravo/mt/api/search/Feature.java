package bravo.mt.api.search;

/**
 * One term of a translation's score.
 *
 * @param name its key among the weights in YAML; one that an earlier feature has becomes {@code name-2}
 * @param weight what its value is multiplied by until it is tuned or set; higher scores are better
 */
public record Feature(String name, double weight) {}
