/**
 * Turns YAML into plugins and records of settings, and back. Start at {@link
 * bravo.mt.config.settings.SettingsBinder}; {@link bravo.mt.config.settings.YamlNode} is the parsed YAML.
 */
package bravo.mt.config.settings;
