package bravo.mt.server.api;

import bravo.mt.server.AccessRules;
import bravo.mt.server.Routes;
import bravo.mt.server.workbench.WorkbenchRoutes;
import bravo.mt.server.workbench.store.Workbench;
import io.javalin.Javalin;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Lists routes, each as in {@code post /translate}, without starting a server. */
final class RouteList {
    private RouteList() {}

    /** The routes of {@code bravo serve}. */
    static List<String> ofServe(Path folder) throws IOException {
        try (ServingContext service = ServingContext.of(new ServedModels(List.of()), RequestLimits.USUAL, 1)) {
            AccessRules access = AccessRules.local();
            return of(AllRoutes.of(service, access, new WorkbenchRoutes(service, access, new Workbench(folder))));
        }
    }

    static List<String> of(Routes routes) {
        List<String> list = new ArrayList<>();
        Javalin.create(config -> {
            config.events.handlerAdded(route -> {
                if (route.getHttpMethod().isHttpMethod()) {
                    list.add(route.getHttpMethod().name().toLowerCase(Locale.ROOT) + " " + route.getPath());
                }
            });
            routes.addTo(config.routes);
        });
        return list;
    }
}
