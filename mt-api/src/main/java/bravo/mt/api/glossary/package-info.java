/** Glossaries of words and locutions. Plugins: {@link bravo.mt.api.glossary.GlossaryMethod}. */
package bravo.mt.api.glossary;
