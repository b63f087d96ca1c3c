package bravo.mt.testkit;

import static bravo.mt.testkit.Checks.require;
import static java.nio.charset.StandardCharsets.UTF_8;

import bravo.mt.api.BadInputException;
import bravo.mt.api.InputFile;
import bravo.mt.api.Job;
import bravo.mt.api.corpus.CorpusFormat;
import bravo.mt.api.corpus.CorpusInput;
import bravo.mt.api.corpus.CorpusOutput;
import bravo.mt.api.corpus.LanguagePair;
import bravo.mt.api.corpus.Pairs;
import bravo.mt.api.corpus.TextPair;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.junit.jupiter.api.Test;

/**
 * Checks a {@link CorpusFormat}: pairs come back from its files in order, any bytes can be shown to it, and a damaged
 * file gives pairs or a {@link BadInputException}. A format that cannot write overrides {@link #write}.
 */
public abstract class CorpusFormatContract extends PluginContract<CorpusFormat> {
    private static final List<TextPair> PAIRS = List.of(
            new TextPair("Le chien dort.", "The dog sleeps."),
            new TextPair("« Oui », dit-il ; l'été", "\"Yes,\" he said; it's summer"),
            new TextPair("a < b & c > d \\ 東京 😀", "x &amp; y, 100%"),
            new TextPair("Merci.", "Thank you."));

    /** For a subclass, which JUnit makes. */
    protected CorpusFormatContract() {
        super(CorpusFormat.class);
    }

    /**
     * Makes the files that the checks read. By default the plugin writes them.
     *
     * @param pairs French and English, with no tab or line break, and no side empty
     * @param files one or, if the format splits languages, source and target
     */
    protected void write(List<TextPair> pairs, List<Path> files) throws IOException {
        List<Writer> writers =
                files.stream().<Writer>map(file -> new StringWriter()).toList();
        try {
            plugin().write(Pairs.of(pairs), new CorpusOutput(writers, ToyGrammar.LANGUAGES, Job.silent(1)));
        } catch (BadInputException e) {
            throw new AssertionError("the format does not write; override write() in the test, to make its files", e);
        }
        for (int each = 0; each < files.size(); each++) {
            Files.writeString(files.get(each), writers.get(each).toString());
        }
    }

    @Test
    void endingsAreInLowerCaseWithTheirDots() {
        for (String ending : plugin().endings()) {
            require(ending.matches("\\.[^\\p{Lu}\\s]+"), "write the ending '%s' in lower case, with its dot", ending);
        }
    }

    @Test
    void pairsComeBackInOrder() throws IOException {
        List<TextPair> read = read(written());
        require(read.equals(PAIRS), "%s come back as %s; escape what the format gives a meaning", PAIRS, read);
    }

    @Test
    void aFileNamesItsSourceLanguageFirstOrNone() throws IOException {
        List<String> named = plugin().languages(Samples.file(written().get(0)));
        require(
                named.isEmpty() || named.equals(List.of("fr", "en")),
                "languages() gives %s for a file from fr to en",
                named);
    }

    @Test
    void isNotCertainOfOtherBytes() throws IOException {
        byte[] own = Files.readAllBytes(written().get(0));
        for (int length = 0; length <= own.length; length++) {
            byte[] head = Arrays.copyOf(own, length);
            Checks.surviving("a head that is cut anywhere", () -> plugin().recognize(head));
        }
        for (byte[] head : List.of(new byte[0], "a line of plain text\n".getBytes(UTF_8), new byte[] {-1, 0, -128})) {
            require(
                    Checks.surviving("any bytes to recognize", () -> plugin().recognize(head))
                            != CorpusFormat.Resemblance.CERTAIN,
                    "recognize() is CERTAIN of %s, and so takes the files of other formats",
                    Arrays.toString(head));
        }
    }

    @Test
    void aFileThatIsCutGivesPairsOrBadInput() throws IOException {
        List<Path> files = written();
        byte[] whole = Files.readAllBytes(files.get(0));
        for (int length = 0; length < whole.length; length += 1 + whole.length / 20) {
            Files.write(files.get(0), Arrays.copyOf(whole, length));
            Checks.surviving("a file that is cut, or refuse it with a BadInputException", () -> {
                try {
                    return read(files);
                } catch (BadInputException e) {
                    return List.of();
                }
            });
        }
    }

    private List<Path> written() throws IOException {
        CorpusFormat format = plugin();
        Path folder = newFolder();
        List<Path> files = format.splitsLanguages()
                ? List.of(folder.resolve("pairs.fr"), folder.resolve("pairs.en"))
                : List.of(folder.resolve(
                        "pairs" + format.endings().stream().findFirst().orElse("")));
        write(PAIRS, files);
        return files;
    }

    private List<TextPair> read(List<Path> files) throws IOException {
        Reading reading =
                new Reading(files.stream().map(Samples::file).toList(), ToyGrammar.LANGUAGES, new ArrayList<>());
        plugin().read(reading);
        return reading.pairs();
    }

    private record Reading(List<InputFile> files, LanguagePair languages, List<TextPair> pairs) implements CorpusInput {
        @Override
        public void add(String source, String target, long line) {
            require(line >= 1, "a pair stands at line %d; count lines from 1", line);
            pairs.add(new TextPair(source, target));
        }

        @Override
        public void skip(String reason) {}

        @Override
        public void hasOnly(Collection<String> languages) {}

        @Override
        public void warn(String message) {}
    }
}
