package bravo.mt.server.api;

import bravo.mt.api.search.Translation;
import bravo.mt.server.AccessLevel;
import bravo.mt.server.RequestFields;
import bravo.mt.server.Responses;
import bravo.mt.server.Routes;
import bravo.mt.translator.memory.TranslationMemory;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/**
 * The routes that Bravo adds to LibreTranslate's API, each about one sentence: explanation, completion and the memory.
 */
record AssistanceRoutes(ServingContext service) implements Routes {
    private static final int MOST_TRANSLATIONS = 20;
    private static final int MOST_PAIRS = 100;

    @Override
    public void addTo(RoutesConfig routes) {
        // An explanation quotes the pairs and the glossaries that a translation comes from.
        routes.post("/explain", this::explain, AccessLevel.MEMORY);
        routes.post("/complete", this::complete, AccessLevel.READ);
        routes.post("/memory/search", this::search, AccessLevel.MEMORY);
        routes.post("/memory/add", this::add);
    }

    private void explain(Context context) {
        RequestFields fields = RequestFields.of(context);
        ServedModel served = service.model(fields);
        String sentence = sentence(fields, served);
        int count = fields.number("n-best", 1, 1, MOST_TRANSLATIONS);
        List<Translation> translations =
                service.queue().run(() -> served.model().translate(sentence, count, true));
        Responses.json(context, Map.of("translations", translations));
    }

    private void complete(Context context) {
        RequestFields fields = RequestFields.of(context);
        ServedModel served = service.model(fields);
        String sentence = sentence(fields, served);
        String prefix =
                service.limits().checkTranslation(Objects.requireNonNullElse(fields.optional("prefix"), ""), served);
        String rest = service.queue().run(() -> served.completions().complete(sentence, prefix));
        Responses.json(context, new TreeMap<>(Map.of("completion", rest, "translatedText", prefix + rest)));
    }

    private void search(Context context) {
        RequestFields fields = RequestFields.of(context);
        ServedModel served = service.model(fields);
        String text = sentence(fields, served);
        int least = fields.number("min-match", 50, 1, 100);
        int limit = fields.number("max-pairs", 5, 1, MOST_PAIRS);
        TranslationMemory memory = served.model().memory();
        Responses.json(
                context,
                service.queue()
                        .run(() -> new TreeMap<>(Map.of(
                                "matches",
                                memory.fuzzy(text, least, limit),
                                "concordance",
                                memory.concordance(text, limit)))));
    }

    private void add(Context context) {
        RequestFields fields = RequestFields.of(context);
        Responses.json(context, service.add(service.model(fields), fields.filled("q"), fields.filled("s")));
    }

    private String sentence(RequestFields fields, ServedModel served) {
        return service.limits().checkSentence(fields.filled("q"), served);
    }
}
