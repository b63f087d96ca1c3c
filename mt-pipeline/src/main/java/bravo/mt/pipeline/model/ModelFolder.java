package bravo.mt.pipeline.model;

import static java.nio.charset.StandardCharsets.UTF_8;

import bravo.mt.api.BadInputException;
import bravo.mt.api.search.EngineTrainer;
import bravo.mt.pipeline.plugin.Catalog;
import bravo.mt.pipeline.settings.Assignment;
import bravo.mt.pipeline.settings.Binder;
import bravo.mt.pipeline.settings.FileFinder;
import bravo.mt.pipeline.settings.Node;
import bravo.mt.pipeline.settings.Trees;
import bravo.mt.pipeline.settings.YamlReader;
import bravo.mt.support.AtomicFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32C;

/** Where a model keeps its parts: {@code model.yaml}, and a folder for each plugin that has learned something. */
public record ModelFolder(Path path) {
    private static final int VERSION = 1;
    private static final Pattern HEADER =
            Pattern.compile("# Bravo model, format (\\d{1,9}), checksum (\\p{XDigit}+)\n");

    /** The model at a path, which may also be the run folder that holds it. */
    public static ModelFolder at(Path path) {
        for (ModelFolder folder : List.of(new ModelFolder(path), new ModelFolder(path.resolve("model")))) {
            if (Files.isRegularFile(folder.settingsFile())) {
                return folder;
            }
        }
        throw new BadInputException(path + " is not a model, as it has no model.yaml; name the model/ of a run folder");
    }

    public Path languageModel() {
        return path.resolve("language-model");
    }

    public Path aligner() {
        return path.resolve("aligner");
    }

    public Path engine(EngineTrainer engine) {
        return path.resolve("engines").resolve(Catalog.nameOf(engine));
    }

    /** Stores the settings under a first line that holds their checksum. */
    public void writeSettings(ModelSettings settings) throws IOException {
        String body = Trees.yaml(settings);
        AtomicFiles.writeString(
                settingsFile(), "# Bravo model, format " + VERSION + ", checksum " + checksum(body) + "\n" + body);
    }

    /** The stored settings, changed by some assignments {@code key.path=value}. */
    public ModelSettings readSettings(Catalog catalog, List<String> assignments) throws IOException {
        Path file = settingsFile();
        String text = new String(Files.readAllBytes(file), UTF_8).replace("\r\n", "\n");
        Matcher header = HEADER.matcher(text);
        boolean headed = header.lookingAt();
        if (headed && Integer.parseInt(header.group(1)) > VERSION) {
            throw new BadInputException(
                    file + " has format version " + header.group(1) + ": it is too new; upgrade Bravo");
        }
        if (!headed || !header.group(2).equals(checksum(text.substring(header.end())))) {
            throw new BadInputException(
                    file + " is cut short, corrupt or edited; copy it again, and change its settings with --set");
        }
        Node root = Assignment.applyAll(assignments, YamlReader.mapping(file, text));
        FileFinder files = new FileFinder(List.of(Path.of("")));
        return new Binder(catalog, files::recall).bind(root, ModelSettings.defaults(catalog));
    }

    private Path settingsFile() {
        return path.resolve("model.yaml");
    }

    private static String checksum(String body) {
        CRC32C checksum = new CRC32C();
        checksum.update(body.getBytes(UTF_8));
        return HexFormat.of().toHexDigits((int) checksum.getValue());
    }
}
