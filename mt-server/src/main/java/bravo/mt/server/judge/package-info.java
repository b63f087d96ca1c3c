/** The routes of {@code bravo judge}: {@link JudgingRoutes}. */
package bravo.mt.server.judge;
