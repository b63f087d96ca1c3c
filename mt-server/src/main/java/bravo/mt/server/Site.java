package bravo.mt.server;

import io.javalin.config.RoutesConfig;

/** The pages and calls of one use of the server. */
public interface Site {
    void addTo(RoutesConfig routes);
}
