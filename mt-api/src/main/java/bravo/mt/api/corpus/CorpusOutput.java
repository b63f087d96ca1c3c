package bravo.mt.api.corpus;

import bravo.mt.api.Job;
import java.io.Writer;
import java.util.List;

/**
 * Where a {@link CorpusFormat} writes. Bravo encodes the text as UTF-8, and closes the writers.
 *
 * @param writers one or, if the format {@linkplain CorpusFormat#splitsLanguages splits languages}, source and target
 */
public record CorpusOutput(List<Writer> writers, LanguagePair languages, Job job) {
    /** The first writer. */
    public Writer writer() {
        return writers.get(0);
    }
}
