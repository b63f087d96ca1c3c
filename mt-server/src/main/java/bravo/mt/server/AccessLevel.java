package bravo.mt.server;

import io.javalin.security.RouteRole;

/**
 * Who besides the owner may call a route, from the most open level to the least. A route with no level is for the owner
 * alone.
 */
public enum AccessLevel implements RouteRole {
    /** Anyone who can reach the server, with no key. */
    OPEN,
    /** The public, if the server is public: the route changes nothing, and shows no stored pair. */
    READ,
    /** The public, if the memory is public too: the route changes nothing, but shows stored pairs or terms. */
    MEMORY
}
