package bravo.mt.server.workbench.store;

import bravo.mt.api.BadInputException;
import bravo.mt.translator.document.Document;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** A file's sentences before any work on them, and what its translator should know of it. */
public record DocumentContents(List<DraftSentence> sentences, List<String> warnings) {
    private static final int MOST_SENTENCES = 20_000;

    /** A translation that the file has stands as confirmed, unless the file marks it for review. */
    public static DocumentContents of(Document document) {
        List<Document.Segment> segments = document.segments();
        if (segments.isEmpty()) {
            throw new BadInputException("the file has no text to translate");
        }
        if (segments.size() > MOST_SENTENCES) {
            throw new BadInputException("the file has " + segments.size() + " sentences, and the limit is "
                    + MOST_SENTENCES + "; split it");
        }
        return new DocumentContents(
                IntStream.range(0, segments.size())
                        .mapToObj(index -> sentence(document, index))
                        .toList(),
                document.warnings());
    }

    private static DraftSentence sentence(Document document, int index) {
        Document.Segment segment = document.segments().get(index);
        String existing = Objects.requireNonNullElse(segment.existing(), "");
        boolean given = !existing.isBlank();
        return new DraftSentence(
                segment.source(),
                document.literals(index),
                existing,
                given && !document.needsReview(index),
                0,
                given,
                "");
    }
}
