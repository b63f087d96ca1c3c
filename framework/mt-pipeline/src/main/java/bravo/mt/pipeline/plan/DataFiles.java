package bravo.mt.pipeline.plan;

import bravo.mt.api.InputFile;
import bravo.mt.cluster.ClusterConnection;
import bravo.mt.cluster.RemoteFile;
import bravo.mt.config.settings.FileFinder;
import bravo.mt.config.settings.YamlNode;
import bravo.mt.io.TextFile;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Finds the files that an experiment names, on this machine or at addresses.
 *
 * @param address the data folder, if it is at an address; it is searched before the local folders
 */
public record DataFiles(FileFinder local, @Nullable String address, ClusterConnection connection) {
    /** The file that a setting names. */
    public InputFile require(YamlNode.Scalar name) {
        Optional<RemoteFile> found = remote(name, List.of(name.text()));
        if (found.isPresent()) {
            return found.get();
        }
        if (addressOf(name.text()).isPresent()
                && local.find(name, List.of(name.text())).isEmpty()) {
            throw name.error("there is no file " + addressOf(name.text()).orElseThrow() + "; check the address");
        }
        return local.require(name);
    }

    /** The same as a file on this machine, which a plugin's settings can take to another. */
    public InputFile fetch(YamlNode.Scalar name) {
        return new TextFile(require(name).path());
    }

    /** The first of some names, which come from a node, that is a file at an address. */
    Optional<RemoteFile> remote(YamlNode from, List<String> names) {
        try {
            for (String each :
                    names.stream().flatMap(name -> addressOf(name).stream()).toList()) {
                if (connection.cluster().isEmpty()) {
                    throw from.error(each + " is an address; give a path, {url: ADDRESS, sha256: CHECKSUM} to download"
                            + " it, or --set runner.type=spark to read it on a cluster");
                }
                Optional<RemoteFile> file = connection.find(each);
                if (file.isPresent()) {
                    return file;
                }
            }
            return Optional.empty();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The address that a name stands for, if it stands for one. */
    Optional<String> addressOf(String name) {
        if (ClusterConnection.isAddress(name)) {
            return Optional.of(name);
        }
        return address == null || name.isBlank() || new File(name).isAbsolute()
                ? Optional.empty()
                : Optional.of(ClusterConnection.join(address, name));
    }
}
