package bravo.mt.server.workbench;

import bravo.mt.api.BadInputException;
import bravo.mt.api.corpus.LanguagePair;
import bravo.mt.pipeline.document.Document;
import bravo.mt.pipeline.memory.TranslationMemory;
import bravo.mt.pipeline.workbench.Contents;
import bravo.mt.pipeline.workbench.DownloadCheck;
import bravo.mt.pipeline.workbench.Edit;
import bravo.mt.pipeline.workbench.Original;
import bravo.mt.pipeline.workbench.Sentence;
import bravo.mt.pipeline.workbench.StaleEditException;
import bravo.mt.pipeline.workbench.Workbench;
import bravo.mt.server.Clearance;
import bravo.mt.server.Fields;
import bravo.mt.server.Replies;
import bravo.mt.server.Site;
import bravo.mt.server.api.ServedModel;
import bravo.mt.server.api.Service;
import io.javalin.config.RoutesConfig;
import io.javalin.http.ContentTooLargeResponse;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The owner's documents. A visitor keeps their own, and has them read and written here. */
record DocumentsSite(Service service, Workbench workbench) implements Site {
    private static final String ALL = "/workbench/documents";
    private static final String ONE = ALL + "/{id}";

    @Override
    public void addTo(RoutesConfig routes) {
        routes.get(ALL, context -> Replies.json(context, workbench.list()));
        routes.post(ALL, this::add);
        routes.get(ONE, context -> Replies.json(context, workbench.open(context.pathParam("id"))));
        routes.delete(ONE, this::delete);
        routes.post(ONE + "/edit", this::edit);
        routes.post(ONE + "/file", context -> write(context, workbench.original(context.pathParam("id"))));
        routes.post(ONE + "/check", context -> check(context, workbench.original(context.pathParam("id"))));
        routes.post("/workbench/check", context -> check(context, enclosed(context)), Clearance.READ);
        routes.post("/workbench/read", context -> Replies.json(context, contents(uploaded(context))), Clearance.READ);
        routes.post("/workbench/write", context -> write(context, enclosed(context)), Clearance.READ);
    }

    private void add(Context context) throws IOException {
        Original file = uploaded(context);
        Contents contents = contents(file);
        Replies.json(context, Map.of("id", workbench.add(file, contents.sentences()), "warnings", contents.warnings()));
    }

    private void delete(Context context) throws IOException {
        workbench.delete(context.pathParam("id"));
        Replies.json(context, Map.of("deleted", true));
    }

    /** Saving does not wait in the queue, so that a busy server still keeps what is typed. */
    private void edit(Context context) throws IOException {
        Fields fields = Fields.of(context);
        int version = fields.number("version", Edit.ANY_VERSION, 0, Integer.MAX_VALUE);
        Edit edit =
                new Edit(fields.text("text"), truth(fields.filled("confirmed")), count(fields, "keystrokes"), version);
        try {
            Replies.json(
                    context, workbench.save(context.pathParam("id"), count(fields, "index"), edit, this::memoryFor));
        } catch (StaleEditException e) {
            context.status(HttpStatus.CONFLICT);
            Replies.json(context, Map.of("error", String.valueOf(e.getMessage()), "stored", e.stored()));
        }
    }

    private TranslationMemory memoryFor(LanguagePair languages, Sentence sentence) {
        ServedModel served = model(languages);
        try {
            service.limits().checkSentence(sentence.source(), served);
            service.limits().checkTranslation(sentence.text(), served);
        } catch (ContentTooLargeResponse e) {
            throw new BadInputException(String.valueOf(e.getMessage()), e);
        }
        return served.model().memory();
    }

    private void write(Context context, Original file) {
        List<Document.Target> targets = targets(context);
        Replies.attachment(
                context, file.name(), service.queue().run(() -> read(file).write(targets)));
    }

    private void check(Context context, Original file) {
        List<Document.Target> targets = targets(context);
        Replies.json(context, service.queue().run(() -> {
            Document document = read(file);
            Original written = new Original(file.name(), file.languages(), document.write(targets));
            return DownloadCheck.of(document, targets, read(written));
        }));
    }

    private static List<Document.Target> targets(Context context) {
        Fields fields = Fields.of(context);
        List<String> texts = fields.texts("texts");
        List<String> confirmed = fields.texts("confirmed");
        if (texts.size() != confirmed.size()) {
            throw new BadInputException("Invalid request: texts and confirmed must be of one length");
        }
        return IntStream.range(0, texts.size())
                .mapToObj(at -> new Document.Target(texts.get(at), truth(confirmed.get(at))))
                .toList();
    }

    private Contents contents(Original file) {
        return service.queue().run(() -> Contents.of(read(file)));
    }

    private Document read(Original file) throws IOException {
        return model(file.languages()).documents().read(file.name(), file.bytes());
    }

    private Original uploaded(Context context) throws IOException {
        Fields fields = Fields.of(context);
        Fields.Upload upload = fields.file("file");
        return new Original(upload.name(), languages(fields), upload.bytes());
    }

    private Original enclosed(Context context) {
        Fields fields = Fields.of(context);
        try {
            return new Original(
                    fields.filled("name"),
                    languages(fields),
                    Base64.getDecoder().decode(fields.filled("bytes")));
        } catch (IllegalArgumentException e) {
            throw new BadInputException("Invalid request: bytes must be in Base64", e);
        }
    }

    private LanguagePair languages(Fields fields) {
        return service.model(fields).languages();
    }

    private ServedModel model(LanguagePair languages) {
        return service.models().find(languages.source(), languages.target());
    }

    private static int count(Fields fields, String name) {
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
