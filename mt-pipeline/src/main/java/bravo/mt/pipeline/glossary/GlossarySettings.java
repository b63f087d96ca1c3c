package bravo.mt.pipeline.glossary;

import bravo.mt.api.align.Aligner;
import bravo.mt.api.glossary.GlossaryMethod;
import bravo.mt.api.text.TokenizerTrainer;
import bravo.mt.pipeline.plugin.Catalog;

/**
 * All that decides which glossary is drawn from a corpus.
 *
 * @param aligner trained only if the method asks for it
 * @param functionWords whether to keep the entries of which a side has no content word
 */
public record GlossarySettings(
        GlossaryMethod method, TokenizerTrainer tokenizer, Aligner aligner, boolean lowercase, boolean functionWords) {
    public static GlossarySettings defaults(Catalog catalog) {
        return new GlossarySettings(
                catalog.get(GlossaryMethod.class, "aligned"),
                catalog.get(TokenizerTrainer.class, "standard"),
                catalog.get(Aligner.class, "agreement"),
                false,
                true);
    }
}
