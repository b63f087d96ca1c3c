package bravo.mt.server.workbench;

import bravo.mt.api.BadInputException;
import bravo.mt.api.corpus.LanguagePair;
import bravo.mt.server.AccessLevel;
import bravo.mt.server.RequestFields;
import bravo.mt.server.Responses;
import bravo.mt.server.Routes;
import bravo.mt.server.api.ServedModel;
import bravo.mt.server.api.ServingContext;
import bravo.mt.server.workbench.store.DocumentContents;
import bravo.mt.server.workbench.store.DraftSentence;
import bravo.mt.server.workbench.store.OriginalFile;
import bravo.mt.server.workbench.store.SentenceEdit;
import bravo.mt.server.workbench.store.StaleEditException;
import bravo.mt.server.workbench.store.Workbench;
import bravo.mt.translator.check.Finding;
import bravo.mt.translator.check.TranslationChecks;
import bravo.mt.translator.document.Document;
import bravo.mt.translator.document.DownloadCheck;
import bravo.mt.translator.memory.TranslationMemory;
import io.javalin.config.RoutesConfig;
import io.javalin.http.ContentTooLargeResponse;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * The routes for the workbench's documents. The owner's are stored on the server. A visitor's are kept in the browser,
 * and are sent here only to be read or written.
 */
record DocumentRoutes(ServingContext service, Workbench workbench) implements Routes {
    private static final String ALL = "/workbench/documents";
    private static final String ONE = ALL + "/{id}";

    /** A file, and the sentences that were read from it when its translation was begun; none if they are not known. */
    private record DraftedFile(OriginalFile file, List<String> sources) {
        SentenceMatch match(Document document, int translations) {
            List<String> now =
                    document.segments().stream().map(Document.Segment::source).toList();
            List<String> drafted = sources.isEmpty() ? now : sources;
            if (translations != drafted.size()) {
                throw new BadInputException("the document has " + drafted.size() + " segments, but " + translations
                        + " translations were given; give one for each");
            }
            return new SentenceMatch(drafted, now);
        }
    }

    @Override
    public void addTo(RoutesConfig routes) {
        routes.get(ALL, context -> Responses.json(context, workbench.list()));
        routes.post(ALL, this::add);
        routes.get(ONE, context -> Responses.json(context, workbench.open(context.pathParam("id"))));
        routes.delete(ONE, this::delete);
        routes.post(ONE + "/edit", this::edit);
        routes.post(ONE + "/file", context -> write(context, stored(context)));
        routes.post(ONE + "/check", context -> check(context, stored(context)));
        routes.post("/workbench/check", context -> check(context, enclosed(context)), AccessLevel.READ);
        routes.post(
                "/workbench/read", context -> Responses.json(context, contents(uploaded(context))), AccessLevel.READ);
        routes.post("/workbench/write", context -> write(context, enclosed(context)), AccessLevel.READ);
    }

    private void add(Context context) throws IOException {
        OriginalFile file = uploaded(context);
        DocumentContents contents = contents(file);
        Responses.json(
                context, Map.of("id", workbench.add(file, contents.sentences()), "warnings", contents.warnings()));
    }

    private void delete(Context context) throws IOException {
        workbench.delete(context.pathParam("id"));
        Responses.json(context, Map.of("deleted", true));
    }

    /** Saving does not wait in the queue, so that a busy server still keeps what is typed. */
    private void edit(Context context) throws IOException {
        RequestFields fields = RequestFields.of(context);
        int version = fields.number("version", SentenceEdit.ANY_VERSION, 0, Integer.MAX_VALUE);
        SentenceEdit edit = new SentenceEdit(
                fields.text("text"), truth(fields.filled("confirmed")), count(fields, "keystrokes"), version);
        try {
            Responses.json(
                    context, workbench.save(context.pathParam("id"), count(fields, "index"), edit, this::memoryFor));
        } catch (StaleEditException e) {
            context.status(HttpStatus.CONFLICT);
            Responses.json(context, Map.of("error", String.valueOf(e.getMessage()), "stored", e.stored()));
        }
    }

    private TranslationMemory memoryFor(LanguagePair languages, DraftSentence sentence) {
        ServedModel served = model(languages);
        try {
            service.limits().checkSentence(sentence.source(), served);
            service.limits().checkTranslation(sentence.text(), served);
        } catch (ContentTooLargeResponse e) {
            throw new BadInputException(String.valueOf(e.getMessage()), e);
        }
        return served.model().memory();
    }

    private void write(Context context, DraftedFile drafted) {
        List<Document.Target> targets = targets(context);
        Responses.attachment(context, drafted.file().name(), service.queue().run(() -> {
            Document document = read(drafted.file());
            return document.write(drafted.match(document, targets.size()).inFile(targets));
        }));
    }

    private void check(Context context, DraftedFile drafted) {
        List<Document.Target> given = targets(context);
        OriginalFile file = drafted.file();
        Predicate<Finding> shown = VisibleFindings.to(RequestFields.of(context));
        Responses.json(context, service.queue().run(() -> {
            Document document = read(file);
            SentenceMatch match = drafted.match(document, given.size());
            List<Document.Target> targets = match.inFile(given);
            OriginalFile written = new OriginalFile(file.name(), file.languages(), document.write(targets));
            DownloadCheck download = match.inDraft(DownloadCheck.of(document, targets, read(written)));
            TranslationChecks checks = model(file.languages()).checks();
            List<Integer> flagged = match.inDraft(index ->
                    checks.check(document, index, targets.get(index)).stream().anyMatch(shown));
            return Map.of("changed", download.changed(), "marked", download.marked(), "flagged", flagged);
        }));
    }

    private static List<Document.Target> targets(Context context) {
        RequestFields fields = RequestFields.of(context);
        List<String> texts = fields.texts("texts");
        List<String> confirmed = fields.texts("confirmed");
        if (texts.size() != confirmed.size()) {
            throw new BadInputException("Invalid request: texts and confirmed must be of one length");
        }
        return IntStream.range(0, texts.size())
                .mapToObj(at -> new Document.Target(texts.get(at), truth(confirmed.get(at))))
                .toList();
    }

    private DocumentContents contents(OriginalFile file) {
        return service.queue().run(() -> DocumentContents.of(read(file)));
    }

    private Document read(OriginalFile file) throws IOException {
        return model(file.languages()).documents().read(file.name(), file.bytes());
    }

    private OriginalFile uploaded(Context context) throws IOException {
        RequestFields fields = RequestFields.of(context);
        RequestFields.Upload upload = fields.file("file");
        return new OriginalFile(upload.name(), languages(fields), upload.bytes());
    }

    private DraftedFile stored(Context context) throws IOException {
        String id = context.pathParam("id");
        return new DraftedFile(
                workbench.original(id),
                workbench.open(id).sentences().stream()
                        .map(DraftSentence::source)
                        .toList());
    }

    private DraftedFile enclosed(Context context) {
        RequestFields fields = RequestFields.of(context);
        try {
            OriginalFile file = new OriginalFile(
                    fields.filled("name"),
                    languages(fields),
                    Base64.getDecoder().decode(fields.filled("bytes")));
            return new DraftedFile(file, fields.isList("sources") ? fields.texts("sources") : List.of());
        } catch (IllegalArgumentException e) {
            throw new BadInputException("Invalid request: bytes must be in Base64", e);
        }
    }

    private LanguagePair languages(RequestFields fields) {
        return service.model(fields).languages();
    }

    private ServedModel model(LanguagePair languages) {
        return service.models().find(languages.source(), languages.target());
    }

    private static int count(RequestFields fields, String name) {
        fields.filled(name);
        return fields.number(name, 0, 0, Integer.MAX_VALUE);
    }

    private static boolean truth(String value) {
        if (!value.equals("true") && !value.equals("false")) {
            throw new BadInputException("Invalid request: confirmed must be true or false");
        }
        return value.equals("true");
    }
}
