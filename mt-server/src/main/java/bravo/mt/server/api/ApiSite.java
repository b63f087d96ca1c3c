package bravo.mt.server.api;

import bravo.mt.server.Fields;
import bravo.mt.server.Replies;
import bravo.mt.server.Site;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.util.List;
import java.util.Map;

/** The calls that programs make. */
public record ApiSite(Service service) implements Site {
    @Override
    public void addTo(RoutesConfig routes) {
        routes.post("/translate", this::translate);
        routes.get(
                "/languages",
                context -> Replies.json(
                        context,
                        service.models().all().stream()
                                .map(each -> Map.of(
                                        "code",
                                        each.languages().source(),
                                        "targets",
                                        List.of(each.languages().target())))
                                .toList()));
    }

    private void translate(Context context) {
        Fields fields = Fields.of(context);
        ServedModel served = service.models().find(fields.optional("source"), fields.optional("target"));
        String line = service.limits().checkSentence(fields.text("q"), served);
        String text = service.queue()
                .run(() -> served.model().translate(line, 1, false).get(0).text());
        Replies.json(context, Map.of("translatedText", text));
    }
}
