package bravo.mt.server.judge;

import bravo.mt.report.judge.JudgingSession;
import bravo.mt.server.Responses;
import bravo.mt.server.Routes;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** The judging page and its routes. Judging is blind: only the results name the systems. */
public record JudgingRoutes(JudgingSession judging) implements Routes {
    @Override
    public void addTo(RoutesConfig routes) {
        routes.get("/", context -> Responses.file(context, "judge/index.html"));
        Responses.files(
                routes,
                "judge/judge.css",
                "judge/judge.js",
                "judge/card.js",
                "judge/edits.js",
                "judge/outbox.js",
                "judge/results.js");
        routes.get(
                "/api/items",
                context -> Responses.json(context, Map.of("judge", judging.judge(), "items", judging.items())));
        routes.get("/api/results", context -> Responses.json(context, judging.results()));
        routes.post("/api/verdicts", this::give);
    }

    private void give(Context context) throws IOException {
        List<String> replaces = field(context, "replaces").lines().toList();
        Optional<JudgingSession.Item> newer =
                judging.give(field(context, "id"), field(context, "category"), field(context, "correction"), replaces);
        Responses.json(
                context, newer.isEmpty() ? Map.of("saved", true) : Map.of("saved", false, "stored", newer.get()));
    }

    private static String field(Context context, String name) {
        return Objects.requireNonNullElse(context.formParam(name), "");
    }
}
