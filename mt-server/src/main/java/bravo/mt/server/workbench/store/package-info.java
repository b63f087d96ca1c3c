/** Stores a translator's documents and the state of each sentence. Start at {@link Workbench}. */
package bravo.mt.server.workbench.store;
