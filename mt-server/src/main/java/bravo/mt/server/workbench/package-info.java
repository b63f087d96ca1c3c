/** The routes that the translator's workbench calls. Start at {@link WorkbenchRoutes}. */
package bravo.mt.server.workbench;
