package bravo.mt.server.api;

import bravo.mt.api.Job;
import bravo.mt.server.RequestFields.Upload;
import bravo.mt.translator.document.Document;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.stream.Collectors;

/** Translates one request's documents within its limits. */
record DocumentTranslation(RequestLimits limits, Runnable deadline) {
    private static final int SAMPLE_SENTENCES = 100;

    /** The start of a file's text, by which to tell its language. Any model will do to read it. */
    static String sample(Upload file, ServedModel any) throws IOException {
        return any.documents().read(file.name(), file.bytes()).segments().stream()
                .limit(SAMPLE_SENTENCES)
                .map(Document.Segment::source)
                .collect(Collectors.joining("\n"));
    }

    String fragment(String html, ServedModel served) throws IOException {
        return new String(translate(served.documents().readHtml(html), served), StandardCharsets.UTF_8);
    }

    byte[] file(Upload file, ServedModel served) throws IOException {
        return translate(served.documents().read(file.name(), file.bytes()), served);
    }

    private byte[] translate(Document document, ServedModel served) {
        for (Document.Segment segment : document.segments()) {
            deadline.run();
            if (segment.existing() == null) {
                limits.checkSentence(segment.source(), served);
            }
        }
        return served.documents().translate(document, Job.silent(1), deadline);
    }
}
