package bravo.mt.server;

import io.javalin.config.RoutesConfig;

/** The pages and calls of one use of the server. */
public interface Routes {
    void addTo(RoutesConfig routes);
}
