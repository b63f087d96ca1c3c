/**
 * Finds the built-in plugins and those in users' jars, and explains their failures. Start at {@link
 * bravo.mt.config.plugin.PluginCatalog}.
 */
package bravo.mt.config.plugin;
