package bravo.mt.api.shard;

import bravo.mt.api.align.AlignmentModel;
import bravo.mt.api.text.Corpus;
import java.util.function.Supplier;

/**
 * Consecutive pairs of a corpus, in the vocabularies of the whole.
 *
 * @param first the number of the first pair in the whole
 * @param alignment the model trained on the whole, for those plugins that are trained after the aligner
 */
public record CorpusShard(long first, Corpus pairs, Supplier<AlignmentModel> alignment) {}
