package bravo.mt.corpus.format;

import bravo.mt.api.InputFile;
import bravo.mt.api.corpus.CorpusFormat;
import java.util.List;

/** One file of a corpus, or two parallel ones, and how to read it. */
record CorpusPart(CorpusFormat format, List<InputFile> files) {
    /** What messages call the part. */
    String name() {
        return files.get(0).toString();
    }
}
