/** Commands that describe the plugins and their settings. Start at {@link PluginsCommand}. */
package bravo.mt.cli.about;
