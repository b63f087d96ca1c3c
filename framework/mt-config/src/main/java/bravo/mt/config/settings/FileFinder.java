package bravo.mt.config.settings;

import bravo.mt.api.InputFile;
import bravo.mt.io.TextFile;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Finds the files that settings name, in the first of some folders that has them. */
public record FileFinder(List<Path> folders) {
    /** The file that a setting names. */
    public InputFile require(YamlNode.Scalar name) {
        return find(name, List.of(name.text()))
                .orElseThrow(() -> name.error("there is no file " + resolve(name, folders.get(0), name.text())
                        + "; check the path, which is relative to --data"));
    }

    /** The file that a setting names, which need not exist: a trained model has no more need of it. */
    public InputFile recall(YamlNode.Scalar name) {
        return new TextFile(resolve(name, folders.get(0), name.text()));
    }

    /** The first of some names, which come from a node, that is a file. */
    public Optional<TextFile> find(YamlNode from, List<String> names) {
        return folders.stream()
                .flatMap(folder -> names.stream().map(name -> resolve(from, folder, name)))
                .filter(Files::isRegularFile)
                .findFirst()
                .map(TextFile::new);
    }

    private static Path resolve(YamlNode from, Path folder, String name) {
        try {
            return folder.resolve(name).normalize();
        } catch (InvalidPathException e) {
            throw from.error("'" + name + "' cannot be a path: " + e.getReason());
        }
    }
}
