package bravo.mt.translator.document;

import bravo.mt.api.BadInputException;
import bravo.mt.api.InputFile;
import bravo.mt.api.Job;
import bravo.mt.api.Parallel;
import bravo.mt.api.corpus.LanguagePair;
import bravo.mt.api.document.DocumentFormat;
import bravo.mt.io.InMemoryFile;
import bravo.mt.shield.SourceSentence;
import bravo.mt.shield.TargetSentence;
import bravo.mt.translator.model.Model;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads and translates documents with a model. Safe for many threads. */
public final class DocumentTranslator {
    /** The size of the largest file that is read. */
    public static final int MAX_BYTES = 64 << 20;

    private final Model model;
    private final LanguagePair languages;
    private final DocumentFormats formats;

    /** For a model, and the languages that it translates between. */
    public DocumentTranslator(Model model, LanguagePair languages, DocumentFormats formats) {
        this.formats = formats;
        this.model = model;
        this.languages = languages;
    }

    /** Reads a file. Its name picks the format and appears in messages, and is never a path. */
    public Document read(String name, byte[] bytes) throws IOException {
        DocumentFormat format = formats.forFile(name)
                .orElseThrow(() -> new BadInputException("the file's name does not show a format that is translated; "
                        + "it must end in one of " + String.join(" ", formats.endings())));
        return read(name, bytes, format, null);
    }

    /** The same in a given format and, unless that is null, a given encoding. */
    public Document read(String name, byte[] bytes, DocumentFormat format, @Nullable Charset encoding)
            throws IOException {
        InputFile file = new InMemoryFile(name, bytes, encoding);
        if (bytes.length > MAX_BYTES) {
            throw new BadInputException(file + " is larger than " + (MAX_BYTES >> 20) + " MB; divide it");
        }
        return new Document(format, file, languages, model::link);
    }

    /** Reads a file from disk. It may be compressed, unless its format is an archive itself. */
    public Document read(InputFile file, DocumentFormat format) throws IOException {
        boolean asItIs = format.isArchive() && Files.isRegularFile(file.path());
        try (InputStream in = asItIs ? Files.newInputStream(file.path()) : file.bytes()) {
            return read(
                    file.toString(),
                    in.readNBytes(MAX_BYTES + 1),
                    format,
                    file.encoding().orElse(null));
        }
    }

    /** An HTML page or fragment, as a document. */
    public Document readHtml(String html) throws IOException {
        return read("the HTML", html.getBytes(StandardCharsets.UTF_8), formats.named("html"), StandardCharsets.UTF_8);
    }

    /** The model's translation of one segment, with its code and placeholders as they are. */
    public String translate(Document document, int segment) {
        return model.translate(document.source(segment)).text();
    }

    /** The whole file, translated. The translations that it has are kept, and the model's are marked for review. */
    public byte[] translate(Document document, Job job) {
        return translate(document, job, () -> {});
    }

    /** The same with an action before each sentence, which may throw to keep to a limit of time. */
    public byte[] translate(Document document, Job job, Runnable beforeSentence) {
        return translate(document, job, beforeSentence, targets -> {});
    }

    /** The same, and a listener gets each segment's new translation, which is blank where the file's own is kept. */
    public byte[] translate(
            Document document, Job job, Runnable beforeSentence, Consumer<List<Document.Target>> listener) {
        Map<SourceSentence, TargetSentence> translations = translateSentences(document, job, beforeSentence);
        List<Document.Target> targets = IntStream.range(0, document.segments().size())
                .mapToObj(index -> document.segments().get(index).existing() == null
                        ? translations
                                .getOrDefault(document.source(index), TargetSentence.of(""))
                                .text()
                        : "")
                .map(text -> new Document.Target(text, false))
                .toList();
        listener.accept(targets);
        return document.write(targets, translations);
    }

    private Map<SourceSentence, TargetSentence> translateSentences(
            Document document, Job job, Runnable beforeSentence) {
        List<SourceSentence> distinct = IntStream.range(0, document.segments().size())
                .filter(index -> document.segments().get(index).existing() == null)
                .mapToObj(document::source)
                .distinct()
                .toList();
        Map<SourceSentence, TargetSentence> translations = new ConcurrentHashMap<>();
        try (Job.Progress progress = job.start("translating", distinct.size())) {
            Parallel.forEach(distinct.size(), job.threads(), index -> {
                beforeSentence.run();
                translations.put(distinct.get(index), model.translate(distinct.get(index)));
                progress.advance(1);
            });
        }
        return translations;
    }
}
