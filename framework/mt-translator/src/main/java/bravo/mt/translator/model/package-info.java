/**
 * A trained model: its settings, its folder on disk, and the translator that is loaded from them. Start with
 * {@link bravo.mt.translator.model.Model}, and then read {@link bravo.mt.translator.model.ModelFolder}.
 */
package bravo.mt.translator.model;
