package bravo.mt.api.glossary;

/**
 * One translation of a word or locution.
 *
 * @param probability that of the target, given the source
 * @param count how often the one translates the other in the corpus; an expected count need not be whole
 * @param example a pair of the corpus that shows the entry, counted from 0
 */
public record GlossaryEntry(Locution source, Locution target, double probability, double count, int example) {}
