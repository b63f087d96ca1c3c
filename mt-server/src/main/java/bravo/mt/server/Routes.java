package bravo.mt.server;

import io.javalin.config.RoutesConfig;

/** A group of HTTP routes that can be added to a server. */
public interface Routes {
    void addTo(RoutesConfig routes);
}
