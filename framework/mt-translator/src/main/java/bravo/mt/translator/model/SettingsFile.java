package bravo.mt.translator.model;

import static java.nio.charset.StandardCharsets.UTF_8;

import bravo.mt.api.BadInputException;
import bravo.mt.api.store.StoredFileErrors;
import bravo.mt.config.plugin.PluginCatalog;
import bravo.mt.config.plugin.PluginProvenance;
import bravo.mt.config.settings.FileFinder;
import bravo.mt.config.settings.SettingOverride;
import bravo.mt.config.settings.SettingsBinder;
import bravo.mt.config.settings.TreeWriter;
import bravo.mt.config.settings.YamlNode;
import bravo.mt.config.settings.YamlReader;
import bravo.mt.support.AtomicFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32C;

/** The stored settings of something trained: YAML under a first line that holds a version and their checksum. */
public record SettingsFile(Path path) {
    private static final int VERSION = 1;
    /** The last line, by which a file that is cut short differs from one that is changed. */
    private static final String END = "# end\n";

    private static final Pattern HEADER =
            Pattern.compile("# Bravo model, format ([1-9]\\d{0,8}), checksum (\\p{XDigit}+)\n");

    public boolean exists() {
        return Files.isRegularFile(path);
    }

    /** Whether Bravo wrote the file, as its first line shows. */
    boolean isOurs() throws IOException {
        return exists() && HEADER.matcher(text()).lookingAt();
    }

    public void write(Record settings) throws IOException {
        Object tree = TreeWriter.plain(settings, file -> file.path().toString(), PluginProvenance.namesIn(settings));
        String body = TreeWriter.yaml(tree) + PluginProvenance.of(settings) + END;
        AtomicFiles.writeString(
                path, "# Bravo model, format " + VERSION + ", checksum " + checksum(body) + "\n" + body);
    }

    /** The stored settings, changed by some assignments {@code key.path=value}. */
    public <T extends Record> T read(PluginCatalog catalog, List<String> assignments, T defaults) throws IOException {
        YamlNode root = SettingOverride.applyAll(assignments, tree());
        FileFinder files = new FileFinder(List.of(Path.of("")));
        return new SettingsBinder(catalog, files::recall, new PluginProvenance(text())).bind(root, defaults);
    }

    /** The settings as they are written, which needs none of their plugins. */
    YamlNode.Mapping tree() throws IOException {
        String text = text();
        Matcher header = HEADER.matcher(text);
        boolean headed = header.lookingAt();
        if (headed && Integer.parseInt(header.group(1)) > VERSION) {
            throw StoredFileErrors.tooNew(path, Integer.parseInt(header.group(1)), VERSION);
        }
        if (headed && header.group(2).equals(checksum(text.substring(header.end())))) {
            return YamlReader.mapping(path, text);
        }
        if (!text.contains(END)) {
            throw StoredFileErrors.cutShort(path);
        }
        throw new BadInputException(
                path + " is corrupt or edited; restore it from a copy, and change its settings with --set");
    }

    String text() throws IOException {
        return new String(Files.readAllBytes(path), UTF_8).replace("\r\n", "\n");
    }

    private static String checksum(String body) {
        CRC32C checksum = new CRC32C();
        checksum.update(body.getBytes(UTF_8));
        return HexFormat.of().toHexDigits((int) checksum.getValue());
    }
}
