package bravo.mt.pipeline.plan;

import bravo.mt.api.BadInputException;
import bravo.mt.api.InputFile;
import bravo.mt.api.Job;
import bravo.mt.cluster.ClusterConnection;
import bravo.mt.cluster.RemoteFile;
import bravo.mt.cluster.TextSource;
import bravo.mt.io.TextFile;
import bravo.mt.io.download.Download;
import java.io.IOException;
import java.nio.file.Path;

/** Where a file or folder of a corpus is. */
public sealed interface DataLocation {
    Path fetch(Job job) throws IOException;

    /** The location as an experiment names it. */
    Object written();

    /** Where a cluster's worker finds it. */
    TextSource.Place place();

    /** A file that a {@link DataFiles} found. */
    static DataLocation of(InputFile file) {
        return file instanceof RemoteFile remote ? new OnCluster(remote) : new Local(file.path());
    }

    /** At an address that a cluster reaches. */
    record OnCluster(RemoteFile file) implements DataLocation {
        @Override
        public Path fetch(Job job) {
            return file.path();
        }

        @Override
        public Object written() {
            return file;
        }

        @Override
        public TextSource.Place place() {
            return TextSource.Place.at(RemoteFile.addressOf(file));
        }
    }

    /** On this machine. */
    record Local(Path path) implements DataLocation {
        @Override
        public Path fetch(Job job) {
            return path;
        }

        @Override
        public Object written() {
            return new TextFile(path);
        }

        @Override
        public TextSource.Place place() {
            return TextSource.Place.at(ClusterConnection.addressOf(path.toString()));
        }
    }

    /** On the web. Its checksum stands for its content, so a step that is reused downloads nothing. */
    record OnWeb(String url, String sha256) implements DataLocation {
        public OnWeb {
            if (!url.matches("(?i)https?://\\S+")) {
                throw new BadInputException("'url' must be an address that starts with https:// or http://");
            }
            if (!sha256.matches("\\p{XDigit}{64}")) {
                throw new BadInputException("'sha256' must be the 64 digits that sha256sum prints for the file");
            }
        }

        @Override
        public Path fetch(Job job) throws IOException {
            return Download.fetch(url, sha256, job);
        }

        @Override
        public Object written() {
            return this;
        }

        @Override
        public TextSource.Place place() {
            return new TextSource.Place(url, sha256);
        }
    }
}
