package bravo.mt.api.align;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** What an {@link Aligner} has learned. Safe for many threads. */
public interface AlignmentModel {
    /** The links of a pair, whose words need not have been seen; none if a side is empty or too long. */
    List<Link> align(List<String> source, List<String> target);

    /** What the model knows of a target word, if it has seen it. */
    Optional<LexiconEntry> lexicon(String targetWord);

    /** Stores the model in an empty folder. */
    void save(Path folder) throws IOException;
}
