package bravo.mt.translator.glossary;

import bravo.mt.api.Setting;
import bravo.mt.api.align.Aligner;
import bravo.mt.api.glossary.GlossaryMethod;
import bravo.mt.api.text.TokenizerTrainer;
import bravo.mt.config.plugin.PluginCatalog;

/**
 * All that decides which glossary is drawn from a corpus.
 *
 * @param aligner trained only if the method asks for it
 * @param functionWords whether to keep the entries of which a side has no content word
 */
public record GlossarySettings(
        @Setting("Draws the entries") GlossaryMethod method,
        @Setting("Cuts the sentences into words") TokenizerTrainer tokenizer,
        @Setting("Links the words, for a method that asks") Aligner aligner,
        @Setting("Draw the glossary in lower case") boolean lowercase,

        @Setting("Keep entries that have only function words")
        boolean functionWords) {
    public static GlossarySettings defaults(PluginCatalog catalog) {
        return new GlossarySettings(
                catalog.get(GlossaryMethod.class, "aligned"),
                catalog.get(TokenizerTrainer.class, "standard"),
                catalog.get(Aligner.class, "agreement"),
                false,
                true);
    }
}
