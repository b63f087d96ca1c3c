package bravo.mt.api.memory;

import bravo.mt.api.align.Link;
import java.util.List;

/**
 * A pair in a {@link Memory}: as it was written, and as the model's tokenizers cut it.
 *
 * @param links which words translate which, as found when the pair was added; a training pair has none
 */
public record Example(
        String source, String target, List<String> sourceWords, List<String> targetWords, List<Link> links) {}
