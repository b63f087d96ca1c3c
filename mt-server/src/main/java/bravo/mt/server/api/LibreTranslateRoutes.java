package bravo.mt.server.api;

import bravo.mt.api.BadInputException;
import bravo.mt.api.corpus.LanguagePair;
import bravo.mt.server.AccessLevel;
import bravo.mt.server.AccessRules;
import bravo.mt.server.RequestFields;
import bravo.mt.server.RequestFields.Upload;
import bravo.mt.server.Responses;
import bravo.mt.server.Routes;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;

/** The routes of LibreTranslate's API. */
final class LibreTranslateRoutes implements Routes {
    private static final int MOST_ALTERNATIVES = 20;
    private static final int TYPING_PAUSE_MILLISECONDS = 500;
    private static final long DOWNLOAD_BYTES = 128 << 20;

    private final ServingContext service;
    private final AccessRules access;
    private final ServedLanguages languages;
    private final Downloads downloads = new Downloads(DOWNLOAD_BYTES, Duration.ofMinutes(10), Duration.ofMinutes(1));

    LibreTranslateRoutes(ServingContext service, AccessRules access) {
        this.service = service;
        this.access = access;
        languages = new ServedLanguages(service.models());
    }

    @Override
    public void addTo(RoutesConfig routes) {
        routes.get("/languages", context -> Responses.json(context, languages.list()), AccessLevel.OPEN);
        routes.get("/frontend/settings", this::settings, AccessLevel.OPEN);
        routes.post("/translate", this::translate, AccessLevel.READ);
        routes.post("/detect", this::detect, AccessLevel.READ);
        routes.post("/translate_file", this::translateFile, AccessLevel.READ);
        routes.get("/download_file/{ticket}", this::download, AccessLevel.OPEN);
        routes.post("/suggest", this::suggest);
    }

    private void settings(Context context) {
        LanguagePair first = service.models().all().get(0).languages();
        Map<String, Object> settings = new LinkedHashMap<>();
        settings.put("charLimit", service.limits().characters());
        settings.put("frontendTimeout", TYPING_PAUSE_MILLISECONDS);
        settings.put("apiKeys", access.hasKey());
        settings.put("keyRequired", access.hasKey() && !access.isPublic());
        settings.put("suggestions", access.hasKey() || !access.isPublic());
        settings.put("filesTranslation", true);
        settings.put(
                "supportedFilesFormat", service.models().all().get(0).formats().endings());
        settings.put(
                "language",
                new TreeMap<>(Map.of(
                        "source",
                        ServedLanguages.describe(first.source()),
                        "target",
                        ServedLanguages.describe(first.target()))));
        Responses.json(context, settings);
    }

    private void translate(Context context) {
        RequestFields fields = RequestFields.of(context);
        List<String> texts = texts(fields);
        String source = fields.filled("source");
        String target = fields.filled("target");
        boolean html = isHtml(fields);
        int alternatives = fields.number("alternatives", 0, 0, MOST_ALTERNATIVES);
        Function<List<?>, Object> likeQ = each -> fields.isList("q") ? each : each.get(0);
        Runnable deadline = service.queue().deadline();

        String sample = String.join("\n", texts);
        ServedLanguages.Choice choice =
                languages.choose(source, target, html ? sample.replaceAll("<[^<>]*>", " ") : sample);
        ServedModel served = choice.served().forCaller(fields);
        if (!html) {
            texts.forEach(text -> new MultilineText(text).check(service.limits(), served));
        }
        List<List<String>> versions = service.queue().run(() -> {
            List<List<String>> done = new ArrayList<>();
            for (String text : texts) {
                done.add(
                        html
                                ? List.of(new DocumentTranslation(service.limits(), deadline).fragment(text, served))
                                : new MultilineText(text).translate(served, alternatives + 1, deadline));
            }
            return done;
        });

        Map<String, Object> reply = new LinkedHashMap<>();
        reply.put(
                "translatedText",
                likeQ.apply(versions.stream().map(each -> each.get(0)).toList()));
        if (choice.guess() != null) {
            reply.put("detectedLanguage", likeQ.apply(Collections.nCopies(texts.size(), choice.guess())));
        }
        if (alternatives > 0) {
            reply.put(
                    "alternatives",
                    likeQ.apply(versions.stream()
                            .map(each -> each.subList(1, each.size()))
                            .toList()));
        }
        Responses.json(context, reply);
    }

    private void detect(Context context) {
        String text = String.join("\n", texts(RequestFields.of(context)));
        Responses.json(context, service.queue().run(() -> languages.detect(text)));
    }

    private void translateFile(Context context) throws IOException {
        RequestFields fields = RequestFields.of(context);
        Upload file = fields.file("file");
        String source = fields.filled("source");
        String target = fields.filled("target");
        DocumentTranslation documents =
                new DocumentTranslation(service.limits(), service.queue().deadline());
        byte[] translated = service.queue().run(() -> {
            String sample = source.equalsIgnoreCase(ServedLanguages.AUTO)
                    ? DocumentTranslation.sample(
                            file, service.models().matching(null, target).get(0))
                    : "";
            return documents.file(
                    file, languages.choose(source, target, sample).served().forCaller(fields));
        });
        String ticket = downloads.put(new Upload(file.name(), translated));
        String scheme = "https".equalsIgnoreCase(context.header("X-Forwarded-Proto")) ? "https" : "http";
        Responses.json(
                context, Map.of("translatedFileUrl", scheme + "://" + context.host() + "/download_file/" + ticket));
    }

    private void download(Context context) {
        Upload file = downloads.fetch(context.pathParam("ticket"));
        Responses.attachment(context, file.name(), file.bytes());
    }

    private void suggest(Context context) {
        RequestFields fields = RequestFields.of(context);
        String sentence = fields.filled("q");
        String translation = fields.filled("s");
        ServedModel served = languages
                .choose(fields.filled("source"), fields.filled("target"), sentence)
                .served();
        service.add(served, sentence, translation);
        Responses.json(context, Map.of("success", true));
    }

    private List<String> texts(RequestFields fields) {
        List<String> texts = fields.texts("q");
        // An item of a list counts as a line does, so that a list of empty ones is bounded too.
        service.limits()
                .checkCharacters(texts.stream().mapToLong(String::length).sum() + texts.size() - 1);
        return texts;
    }

    private static boolean isHtml(RequestFields fields) {
        String format = Objects.requireNonNullElse(fields.optional("format"), "text");
        if (!format.equals("text") && !format.equals("html")) {
            throw new BadInputException(format + " format is not supported; give text or html");
        }
        return format.equals("html");
    }
}
