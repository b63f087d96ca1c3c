/** The API of {@code bravo serve}, and the models and work queue behind it. Start at {@link AllRoutes}. */
package bravo.mt.server.api;
