/** The HTTP server itself: access rules, parsing requests, and error responses. Start at {@link LocalServer}. */
package bravo.mt.server;
