package bravo.mt.documents;

import bravo.mt.api.corpus.LanguagePair;
import bravo.mt.api.document.DocumentFormat;
import bravo.mt.documents.html.HtmlDocumentFormat;
import bravo.mt.documents.text.TextDocumentFormat;
import bravo.mt.io.InMemoryFile;
import bravo.mt.shield.span.Span;
import bravo.mt.shield.span.SpanLink;
import bravo.mt.translator.document.Document;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Translates documents with no model: the words of each sentence come out in reverse, so that every tag moves. */
final class Backwards {

    private static final LanguagePair LANGUAGES = new LanguagePair("fr", "en");
    private static final Pattern WORD = Pattern.compile("[^ ]+");

    private Backwards() {}

    static byte[] translate(DocumentFormat format, String name, byte[] bytes) throws IOException {
        Document document = new Document(format, new InMemoryFile(name, bytes, null), LANGUAGES, Backwards::link);
        document.warnings();
        byte[] written = document.write(IntStream.range(0, document.segments().size())
                .mapToObj(index -> new Document.Target(document.translate(index, Backwards::reverse), index % 3 == 0))
                .toList());
        // A format with a strict syntax must take what is written. Under this name, a refusal is not one of the input.
        if (!(format instanceof TextDocumentFormat || format instanceof HtmlDocumentFormat)) {
            new Document(format, new InMemoryFile("the translation", written, null), LANGUAGES, Backwards::link)
                    .warnings();
        }
        return written;
    }

    private static String reverse(String sentence) {
        List<String> words = new ArrayList<>(List.of(sentence.split(" ", -1)));
        Collections.reverse(words);
        return String.join(" ", words);
    }

    private static List<SpanLink> link(String source, String target) {
        List<Span> from = words(source);
        List<Span> to = words(target);
        return IntStream.range(0, Math.min(from.size(), to.size()))
                .mapToObj(index -> new SpanLink(from.get(index), to.get(to.size() - 1 - index)))
                .toList();
    }

    private static List<Span> words(String text) {
        return WORD.matcher(text)
                .results()
                .map(word -> new Span(word.start(), word.end()))
                .toList();
    }
}
