package bravo.mt.glossary.association;

/**
 * How a source word goes with one target word.
 *
 * @param count the fractional count C(e, f)
 * @param probability P(e | f) = C(e, f) / M(f)
 * @param information I(e; f) of formula 3.2, in nats
 * @param pairs the number of sentence pairs that hold both
 * @param example the one of them with the shortest target
 */
public record WordAssociation(
        int source, int target, double count, double probability, double information, int pairs, int example) {}
