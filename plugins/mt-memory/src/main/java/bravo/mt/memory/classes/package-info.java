/**
 * Equivalence classes: source words, such as numbers or months, that match each other in the memory's index. Start with
 * {@link EquivalenceClasses}.
 */
package bravo.mt.memory.classes;
