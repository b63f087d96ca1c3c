package bravo.mt.pipeline.align;

import bravo.mt.api.Setting;
import bravo.mt.api.align.Aligner;
import bravo.mt.config.plugin.PluginCatalog;
import org.jspecify.annotations.Nullable;

/**
 * All that decides the links of a text.
 *
 * @param links if null, the best links, or the intersection where there is a model for each direction
 */
public record AlignSettings(
        @Setting("Learns the links") Aligner aligner,
        @Setting("Align in lower case") boolean lowercase,

        @Setting("Which links to write; by default the aligner's own") @Nullable
        LinkSelection links) {
    public static AlignSettings defaults(PluginCatalog catalog) {
        return new AlignSettings(catalog.get(Aligner.class, "agreement"), false, null);
    }

    /** These settings, overridden by the command-line flags. */
    public AlignSettings with(boolean lowercaseFlag, @Nullable LinkSelection linksFlag) {
        return new AlignSettings(aligner, lowercase || lowercaseFlag, linksFlag == null ? links : linksFlag);
    }
}
