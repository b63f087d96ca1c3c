package bravo.mt.api.text;

import bravo.mt.api.Kind;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Makes a {@link Tokenizer} for one language. A language is a code such as {@code fr} or {@code pt-BR}, or empty. */
@Kind("tokenizer")
public interface TokenizerTrainer {
    /** A tokenizer that has seen no text. */
    Tokenizer untrained(String language);

    /** Learns from raw lines, of which it may read only a part, and stores what it learns in an empty folder. */
    default void train(String language, Stream<String> lines, Path folder) throws IOException {}

    /** Opens what {@link #train} stored with the same settings. The folder may have been moved. */
    default Tokenizer load(String language, Path folder) throws IOException {
        return untrained(language);
    }
}
