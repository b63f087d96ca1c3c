package bravo.mt.server.api;

import bravo.mt.server.AccessLevel;
import bravo.mt.server.AccessRules;
import bravo.mt.server.Connections;
import bravo.mt.server.Responses;
import bravo.mt.server.Routes;
import java.util.List;

/** Everything that {@code bravo serve} serves. */
public final class AllRoutes {
    private AllRoutes() {}

    public static Routes of(ServingContext service, AccessRules access, Routes workbench) {
        List<Routes> groups = List.of(
                new Health(service.models()),
                new RequestMetrics(service),
                new LibreTranslateRoutes(service, access),
                new AssistanceRoutes(service),
                workbench);
        return routes -> {
            routes.before(context -> service.queue().beginRequest(() -> Connections.isClosed(context)));
            routes.after(context -> service.queue().endRequest());
            groups.forEach(group -> group.addTo(routes));
            routes.get("/openapi.json", context -> Responses.file(context, "api/openapi.json"), AccessLevel.OPEN);
        };
    }
}
