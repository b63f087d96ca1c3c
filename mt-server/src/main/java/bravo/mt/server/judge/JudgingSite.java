package bravo.mt.server.judge;

import bravo.mt.pipeline.judge.Judging;
import bravo.mt.server.Replies;
import bravo.mt.server.Site;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** The judging page and its calls. Only the results name the systems. */
public record JudgingSite(Judging judging) implements Site {
    @Override
    public void addTo(RoutesConfig routes) {
        routes.get("/", context -> Replies.file(context, "judge/index.html"));
        Replies.files(
                routes,
                "judge/judge.css",
                "judge/judge.js",
                "judge/card.js",
                "judge/edits.js",
                "judge/outbox.js",
                "judge/results.js");
        routes.get(
                "/api/items",
                context -> Replies.json(context, Map.of("judge", judging.judge(), "items", judging.items())));
        routes.get("/api/results", context -> Replies.json(context, judging.results()));
        routes.post("/api/verdicts", this::give);
    }

    private void give(Context context) throws IOException {
        List<String> replaces = field(context, "replaces").lines().toList();
        Optional<Judging.Item> newer =
                judging.give(field(context, "id"), field(context, "category"), field(context, "correction"), replaces);
        Replies.json(context, newer.isEmpty() ? Map.of("saved", true) : Map.of("saved", false, "stored", newer.get()));
    }

    private static String field(Context context, String name) {
        return Objects.requireNonNullElse(context.formParam(name), "");
    }
}
