package bravo.mt.glossary.association;

/**
 * The co-occurrence statistics of a source word f and a target word e.
 *
 * @param count the fractional count C(e, f)
 * @param probability P(e | f) = C(e, f) / M(f)
 * @param information I(e; f) of formula 3.2, in nats
 * @param pairs the number of sentence pairs that hold both
 * @param example the one of them with the shortest target
 */
public record WordAssociation(
        int source, int target, double count, double probability, double information, int pairs, int example) {}
