package bravo.mt.server.judge;

import bravo.mt.pipeline.judge.Judging;
import bravo.mt.server.Replies;
import bravo.mt.server.Site;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.io.IOException;
import java.util.Map;
import java.util.Objects;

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
        judging.give(field(context, "id"), field(context, "category"), field(context, "correction"));
        Replies.json(context, Map.of("saved", true));
    }

    private static String field(Context context, String name) {
        return Objects.requireNonNullElse(context.formParam(name), "");
    }
}
