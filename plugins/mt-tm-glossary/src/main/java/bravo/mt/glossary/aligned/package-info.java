/**
 * The glossary method {@code aligned}, which extracts words, terms and fixed locutions (multiword expressions) from
 * word links. Start with {@link AlignedMethod}, which names the stages, then read {@link EntrySelector}.
 */
package bravo.mt.glossary.aligned;
