/**
 * What all plugins share. Start at {@link bravo.mt.api.Plugin}; each {@link bravo.mt.api.Kind} is in a package below.
 *
 * <p><em>Source</em> is a translator's input language, and <em>target</em> its output. Logarithms are natural. Nothing
 * is null unless it is marked so. A folder that a plugin is given to store in exists and is empty.
 */
package bravo.mt.api;
