/**
 * JUnit checks for each kind of plugin, which a plugin's test class extends. Start at {@link
 * bravo.mt.testkit.PluginContract}.
 */
package bravo.mt.testkit;
