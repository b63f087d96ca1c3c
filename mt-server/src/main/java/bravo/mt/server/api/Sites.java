package bravo.mt.server.api;

import bravo.mt.server.Access;
import bravo.mt.server.Clearance;
import bravo.mt.server.Replies;
import bravo.mt.server.Site;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Everything that {@code bravo serve} serves. */
public final class Sites {
    private Sites() {}

    public static Site of(Service service, Access access, Site workbench) throws IOException {
        List<Site> sites = new ArrayList<>();
        sites.add(new Metrics(service));
        sites.add(new LibreTranslateSite(service, access));
        sites.add(new AssistanceSite(service));
        sites.add(workbench);
        Map<String, Object> description = description();
        return routes -> {
            sites.forEach(site -> site.addTo(routes));
            routes.get("/health", context -> Replies.json(context, Map.of("status", "ok")), Clearance.OPEN);
            routes.get("/openapi.json", context -> Replies.json(context, description), Clearance.OPEN);
        };
    }

    static Map<String, Object> description() throws IOException {
        return OpenApi.of("api/openapi.json", "workbench/openapi.json");
    }
}
