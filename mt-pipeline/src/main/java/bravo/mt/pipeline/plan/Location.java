package bravo.mt.pipeline.plan;

import bravo.mt.api.BadInputException;
import bravo.mt.api.InputFile;
import bravo.mt.api.Job;
import bravo.mt.pipeline.cluster.Connection;
import bravo.mt.pipeline.cluster.DistantFile;
import bravo.mt.pipeline.cluster.Source;
import bravo.mt.text.download.Download;
import bravo.mt.text.io.TextFile;
import java.io.IOException;
import java.nio.file.Path;

/** Where a file or folder of a corpus is. */
public sealed interface Location {
    Path fetch(Job job) throws IOException;

    /** The location as an experiment names it. */
    Object written();

    /** Where a cluster's worker finds it. */
    Source.Place place();

    /** A file that a {@link DataFiles} found. */
    static Location of(InputFile file) {
        return file instanceof DistantFile distant ? new Distant(distant) : new Local(file.path());
    }

    /** At an address that a cluster reaches. */
    record Distant(DistantFile file) implements Location {
        @Override
        public Path fetch(Job job) {
            return file.path();
        }

        @Override
        public Object written() {
            return file;
        }

        @Override
        public Source.Place place() {
            return Source.Place.at(DistantFile.addressOf(file));
        }
    }

    /** On this machine. */
    record Local(Path path) implements Location {
        @Override
        public Path fetch(Job job) {
            return path;
        }

        @Override
        public Object written() {
            return new TextFile(path);
        }

        @Override
        public Source.Place place() {
            return Source.Place.at(Connection.addressOf(path.toString()));
        }
    }

    /** On the web. Its checksum stands for its content, so a step that is reused downloads nothing. */
    record Remote(String url, String sha256) implements Location {
        public Remote {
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
        public Source.Place place() {
            return new Source.Place(url, sha256);
        }
    }
}
