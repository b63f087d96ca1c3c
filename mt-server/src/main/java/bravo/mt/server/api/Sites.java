package bravo.mt.server.api;

import bravo.mt.server.Access;
import bravo.mt.server.Clearance;
import bravo.mt.server.Connections;
import bravo.mt.server.Replies;
import bravo.mt.server.Site;
import java.util.List;

/** Everything that {@code bravo serve} serves. */
public final class Sites {
    private Sites() {}

    public static Site of(Service service, Access access, Site workbench) {
        List<Site> sites = List.of(
                new Health(service.models()),
                new Metrics(service),
                new LibreTranslateSite(service, access),
                new AssistanceSite(service),
                workbench);
        return routes -> {
            routes.before(context -> service.queue().beginRequest(() -> Connections.isClosed(context)));
            routes.after(context -> service.queue().endRequest());
            sites.forEach(site -> site.addTo(routes));
            routes.get("/openapi.json", context -> Replies.file(context, "api/openapi.json"), Clearance.OPEN);
        };
    }
}
