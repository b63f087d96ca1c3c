/**
 * Translates a tokenized sentence: collects the engines' options, scores them in a log-linear model, and hands the
 * chart to a decoder plugin. Start with {@link bravo.mt.translator.search.ChartTranslator}, and then read
 * {@code WeightedChart}.
 *
 * <p>A <em>path</em> is the indexes of a translation's options, in output order. An <em>arc</em> stands for all options
 * with the same input positions and output words.
 *
 * <p>{@code ForcedDecoder} does not use the decoder's stacks. They belong to a plugin, and are indexed by covered input
 * words within a distortion limit, whereas forced decoding also counts output words and allows any reordering. Its own
 * stacks are a map and a sort; a beam shared with completion and bag translation would be longer than that, since each
 * of the three recombines, breaks ties and prunes by another rule.
 */
package bravo.mt.translator.search;
