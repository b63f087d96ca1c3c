package bravo.mt.translator.document;

import static java.nio.charset.StandardCharsets.UTF_8;

import bravo.mt.api.corpus.LanguagePair;
import bravo.mt.documents.HeldFile;
import bravo.mt.documents.Stretch;
import bravo.mt.documents.WordLinker;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Documents whose words are linked by a small dictionary, with no model. */
final class Samples {
    static final Path FOLDER = Path.of("../../bench/samples");

    private static final Pattern WORD = Pattern.compile("[\\p{L}\\d]+|[.,]");
    private static final Map<String, String> ENGLISH = Map.of(
            "un", "a", "chat", "cat", "noir", "black", "dort", "sleeps", "voiture", "car", "rouge", "red", "et", "and",
            "chien", "dog", "1er", "1st");

    private Samples() {}

    static Document read(DocumentFormat format, byte[] bytes, String target) throws IOException {
        LanguagePair languages = new LanguagePair("fr", target);
        return new Document(
                format, format.read(new HeldFile("sample", bytes, null), languages), languages, Samples::link);
    }

    static Document read(DocumentFormat format, String text) throws IOException {
        return read(format, text.getBytes(UTF_8), "en");
    }

    static List<String> sources(Document document) {
        return document.segments().stream().map(Document.Segment::source).toList();
    }

    static String write(Document document, boolean confirmed, String... translations) {
        return new String(
                document.write(Stream.of(translations)
                        .map(text -> new Document.Target(text, confirmed))
                        .toList()),
                UTF_8);
    }

    /** The document with translations for the segments that have these sources. */
    static byte[] write(Document document, boolean confirmed, Map<String, String> translations) {
        return document.write(sources(document).stream()
                .map(source -> new Document.Target(translations.getOrDefault(source, ""), confirmed))
                .toList());
    }

    private static List<WordLinker.Pair> link(String source, String target) {
        return WORD.matcher(source)
                .results()
                .flatMap(from -> WORD.matcher(target)
                        .results()
                        .filter(to -> to.group()
                                .equalsIgnoreCase(
                                        ENGLISH.getOrDefault(from.group().toLowerCase(Locale.ROOT), from.group())))
                        .map(to -> new WordLinker.Pair(
                                new Stretch(from.start(), from.end()), new Stretch(to.start(), to.end()))))
                .toList();
    }
}
