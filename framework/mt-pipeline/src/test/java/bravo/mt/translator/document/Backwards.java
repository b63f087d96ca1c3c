package bravo.mt.translator.document;

import bravo.mt.api.corpus.LanguagePair;
import bravo.mt.documents.HeldFile;
import bravo.mt.documents.Stretch;
import bravo.mt.documents.WordLinker;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Translates documents with no model: the words of each sentence come out in reverse, so that every tag moves. */
public final class Backwards {
    private static final LanguagePair LANGUAGES = new LanguagePair("fr", "en");
    private static final Pattern WORD = Pattern.compile("[^ ]+");

    private Backwards() {}

    public static byte[] translate(DocumentFormat format, String name, byte[] bytes) throws IOException {
        Document document = new Document(
                format, format.read(new HeldFile(name, bytes, null), LANGUAGES), LANGUAGES, Backwards::link);
        document.warnings();
        byte[] written = document.write(IntStream.range(0, document.segments().size())
                .mapToObj(index ->
                        new Document.Target(document.shield(index).translate(Backwards::reverse), index % 3 == 0))
                .toList());
        // A format with a strict syntax must take what is written. Under this name, a refusal is not one of the input.
        if (format != DocumentFormat.TEXT && format != DocumentFormat.HTML) {
            format.read(new HeldFile("the translation", written, null), LANGUAGES);
        }
        return written;
    }

    private static String reverse(String sentence) {
        List<String> words = new ArrayList<>(List.of(sentence.split(" ", -1)));
        Collections.reverse(words);
        return String.join(" ", words);
    }

    private static List<WordLinker.Pair> link(String source, String target) {
        List<Stretch> from = words(source);
        List<Stretch> to = words(target);
        return IntStream.range(0, Math.min(from.size(), to.size()))
                .mapToObj(index -> new WordLinker.Pair(from.get(index), to.get(to.size() - 1 - index)))
                .toList();
    }

    private static List<Stretch> words(String text) {
        return WORD.matcher(text)
                .results()
                .map(word -> new Stretch(word.start(), word.end()))
                .toList();
    }
}
