package bravo.mt.server.api;

import bravo.mt.server.Site;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Everything that {@code bravo serve} serves. */
public final class Sites {
    private Sites() {}

    public static Site of(Service service) throws IOException {
        List<Site> sites = new ArrayList<>();
        sites.add(new ApiSite(service));
        // The workbench's site is added here, and describes its routes in workbench/openapi.json ({"paths": {...}}).
        return routes -> sites.forEach(site -> site.addTo(routes));
    }
}
