package bravo.mt.api.search;

/** One term of a translation's score, and the weight that it has until it is tuned. */
public record Feature(String name, double weight) {}
