package bravo.mt.server.api;

import bravo.mt.server.Access;
import bravo.mt.server.Clearance;
import bravo.mt.server.Replies;
import bravo.mt.server.Site;
import java.util.List;
import java.util.Map;

/** Everything that {@code bravo serve} serves. */
public final class Sites {
    private Sites() {}

    public static Site of(Service service, Access access, Site workbench) {
        List<Site> sites = List.of(
                new Metrics(service), new LibreTranslateSite(service, access), new AssistanceSite(service), workbench);
        return routes -> {
            sites.forEach(site -> site.addTo(routes));
            routes.get("/health", context -> Replies.json(context, Map.of("status", "ok")), Clearance.OPEN);
            routes.get("/openapi.json", context -> Replies.file(context, "api/openapi.json"), Clearance.OPEN);
        };
    }
}
