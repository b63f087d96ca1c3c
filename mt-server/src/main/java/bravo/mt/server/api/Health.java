package bravo.mt.server.api;

import bravo.mt.server.AccessLevel;
import bravo.mt.server.Responses;
import bravo.mt.server.Routes;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.javalin.http.HttpStatus;
import io.javalin.http.ServiceUnavailableResponse;
import java.util.Map;

/** The health check, and the refusal of answers that were made while a model's files were replaced. */
record Health(ServedModels models) implements Routes {
    private static final String REPLACEMENTS = Health.class.getName();

    @Override
    public void addTo(RoutesConfig routes) {
        routes.get("/health", this::report, AccessLevel.OPEN);
        routes.beforeMatched(this::begin);
        routes.afterMatched(this::refuseIfReplaced);
    }

    private void begin(Context context) {
        if (mayChange(context)) {
            models.check();
        }
        context.attribute(REPLACEMENTS, models.replacements());
    }

    private static boolean mayChange(Context context) {
        return context.method().equals(HandlerType.POST) && context.routeRoles().isEmpty();
    }

    private void report(Context context) {
        models.check();
        models.requireLoaded();
        Responses.json(context, Map.of("status", "ok"));
    }

    /** A change that succeeded keeps its answer, since a 503 means that nothing changed. */
    private void refuseIfReplaced(Context context) {
        Integer before = context.attribute(REPLACEMENTS);
        if (before == null || !context.method().equals(HandlerType.POST)) {
            return;
        }
        if (mayChange(context) || !context.status().isSuccess()) {
            models.check();
        } else {
            models.checkFiles();
        }
        boolean changed = mayChange(context) && context.status().isSuccess();
        if (models.replacements() != before && !changed && context.status() != HttpStatus.SERVICE_UNAVAILABLE) {
            throw new ServiceUnavailableResponse("a model was replaced during this request; try again soon");
        }
    }
}
