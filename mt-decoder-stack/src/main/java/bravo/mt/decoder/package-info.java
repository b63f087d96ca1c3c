/**
 * The decoders {@code stack}, {@code cube} and {@code mbr}, which find the best paths through a chart of translation
 * options, and the scorers {@code distortion} and {@code length}. Start with {@link bravo.mt.decoder.BeamSearch}, the
 * loop that stack search and cube pruning share, and then read {@link bravo.mt.decoder.HypothesisStack}.
 *
 * <p>A score is a weighted sum of features, and higher is better. An <em>insertion</em> is an option that covers no
 * input word; a <em>deletion</em> is one that has no output word.
 */
package bravo.mt.decoder;
