package bravo.mt.api.memory;

import bravo.mt.api.Job;
import bravo.mt.api.Kind;
import bravo.mt.api.corpus.LanguagePair;
import bravo.mt.api.corpus.Pairs;
import bravo.mt.api.text.Corpus;
import java.io.IOException;
import java.nio.file.Path;

/** Builds and opens one sort of {@link Memory}. */
@Kind("memory")
public interface MemoryStore {
    /** Stores and indexes the training pairs, which may be none, in an empty folder: their text, and their words. */
    void create(LanguagePair languages, Pairs text, Corpus words, Path folder, Job job) throws IOException;

    /** Opens what {@link #create} stored. The folder may have been moved, and may be read-only. */
    Memory open(Path folder) throws IOException;
}
