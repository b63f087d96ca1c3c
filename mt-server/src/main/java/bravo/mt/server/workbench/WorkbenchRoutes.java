package bravo.mt.server.workbench;

import bravo.mt.api.BadInputException;
import bravo.mt.api.corpus.LanguagePair;
import bravo.mt.api.glossary.GlossaryMatch;
import bravo.mt.server.AccessLevel;
import bravo.mt.server.AccessRules;
import bravo.mt.server.RequestFields;
import bravo.mt.server.Responses;
import bravo.mt.server.Routes;
import bravo.mt.server.api.ServedModel;
import bravo.mt.server.api.ServingContext;
import bravo.mt.server.workbench.store.Workbench;
import bravo.mt.translator.check.Finding;
import bravo.mt.translator.model.Model;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.util.List;
import java.util.Map;

/**
 * The workbench's page, and the routes that it calls about one sentence. They are for this page only, and are left out
 * of the OpenAPI description.
 */
public record WorkbenchRoutes(ServingContext service, AccessRules access, Workbench workbench) implements Routes {
    private static final int LEAST_PERCENT = 50;
    private static final int MATCHES = 4;
    private static final List<String> FILES = List.of(
            "page.css",
            "sheet.css",
            "blocks.js",
            "browser-shelf.js",
            "download.js",
            "editor.js",
            "flags.js",
            "home.js",
            "keystrokes.js",
            "literals.js",
            "main.js",
            "marks.js",
            "outbox.js",
            "pointing.js",
            "proposals.js",
            "server.js",
            "sheet.js",
            "side.js",
            "troubles.js",
            "unsaved.js");

    @Override
    public void addTo(RoutesConfig routes) {
        routes.get("/", context -> Responses.file(context, "workbench/index.html"), AccessLevel.OPEN);
        Responses.files(routes, FILES.stream().map(name -> "workbench/" + name).toArray(String[]::new));
        routes.get("/workbench/setup", this::setup, AccessLevel.READ);
        routes.post("/workbench/complete", this::complete, AccessLevel.READ);
        routes.post("/workbench/findings", this::findings, AccessLevel.READ);
        routes.post("/workbench/reference", this::reference, AccessLevel.MEMORY);
        new DocumentRoutes(service, workbench).addTo(routes);
    }

    private void setup(Context context) {
        List<LanguagePair> pairs =
                service.models().all().stream().map(ServedModel::languages).toList();
        Responses.json(context, Map.of("pairs", pairs, "public", access.isPublic(), "keyed", access.hasKey()));
    }

    private void complete(Context context) {
        RequestFields fields = RequestFields.of(context);
        ServedModel served = service.model(fields);
        String source = service.limits().checkSentence(fields.filled("q"), served);
        String prefix = service.limits().checkTranslation(fields.text("prefix"), served);
        Responses.json(context, service.queue().run(() -> {
            String text = prefix + served.completions().complete(source, prefix);
            return Map.of("text", text, "words", served.completions().align(source, text));
        }));
    }

    private void findings(Context context) {
        RequestFields fields = RequestFields.of(context);
        ServedModel served = service.model(fields);
        String source = service.limits().checkSentence(fields.filled("q"), served);
        String text = service.limits().checkTranslation(fields.text("text"), served);
        List<String> literals = fields.isList("literals") ? fields.texts("literals") : List.of();
        if (literals.stream()
                        .mapToLong(literal -> Math.max(1, literal.length()))
                        .sum()
                > source.length()) {
            throw new BadInputException("Invalid request: literals must be parts of q");
        }
        List<Finding> findings = service.queue().run(() -> served.checks().check(source, text, literals));
        Responses.json(
                context, findings.stream().filter(VisibleFindings.to(fields)).toList());
    }

    private void reference(Context context) {
        RequestFields fields = RequestFields.of(context);
        ServedModel served = service.model(fields);
        String source = service.limits().checkSentence(fields.filled("q"), served);
        Model model = served.model();
        Responses.json(
                context,
                service.queue()
                        .run(() -> Map.of(
                                "matches", model.memory().fuzzy(source, LEAST_PERCENT, MATCHES),
                                "terms",
                                        model.glossaryMatches(source).stream()
                                                .map(WorkbenchRoutes::term)
                                                .distinct()
                                                .toList())));
    }

    /** A visitor is not told the path of the glossary's file. */
    private static Map<String, String> term(GlossaryMatch match) {
        return Map.of("source", match.source(), "target", match.target());
    }
}
