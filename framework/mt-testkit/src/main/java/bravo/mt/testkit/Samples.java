package bravo.mt.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;

import bravo.mt.api.InputFile;
import bravo.mt.api.align.AlignmentModel;
import bravo.mt.api.text.Corpus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/**
 * The data that the contracts use, for a plugin whose settings must fit it, and for a plugin's other tests. It is the
 * same on every run, but its sentences may change from one version of the kit to the next.
 */
public final class Samples {
    private Samples() {}

    /** Some hundred short pairs, tokenized and lowercased, from a model-written toy grammar of French and English. */
    public static Corpus corpus() {
        return ToyGrammar.corpus(ToyGrammar.PAIRS);
    }

    /**
     * A model that knows the true links of any pair in the words of {@link #corpus}, and links no other word. It is
     * not trained, and so stores nothing.
     */
    public static AlignmentModel alignment() {
        return new KnownAlignment();
    }

    /** A file of uncompressed UTF-8, as Bravo would hand it to a plugin. */
    public static InputFile file(Path path) {
        return new PlainFile(path);
    }

    private record PlainFile(Path path) implements InputFile {
        @Override
        public Stream<String> lines() throws IOException {
            // Unlike Files.lines, this does not throw when a format looks into another's binary file.
            String text = new String(Files.readAllBytes(path), UTF_8);
            return text.substring(text.startsWith("\uFEFF") ? 1 : 0).lines();
        }

        @Override
        public String toString() {
            return path.toString();
        }
    }
}
