package bravo.mt.cluster;

import bravo.mt.api.BadInputException;
import bravo.mt.api.InputFile;
import bravo.mt.api.shard.Cluster;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One file or pair of files of a corpus, described so that a worker can read it.
 *
 * @param format settings whose one key, if any, is {@code format}, as JSON
 * @param encoding the name that the user gave, or empty
 */
public record TextSource(Form form, List<Place> places, String format, String encoding) {
    /** What the files hold. */
    public enum Form {
        /** Pairs in any corpus format. */
        PAIRS,
        /** Two files that go together line by line. */
        PARALLEL,
        /** A document and its translation. */
        DOCUMENTS,
        /** Lines of the target language. */
        TARGET,
        /** Lines to translate, of which a bad one is only a warning. */
        INPUT
    }

    /** A file that the cluster reaches or, if it has a checksum, one that a worker downloads. */
    public record Place(String address, String sha256) {
        public static Place at(String address) {
            return new Place(address, "");
        }

        boolean isDownload() {
            return !sha256.isEmpty();
        }
    }

    /** A file of target-language text. */
    public static TextSource target(InputFile file) {
        return new TextSource(Form.TARGET, List.of(Place.at(RemoteFile.addressOf(file))), "{}", "");
    }

    /** What a step that reads the item depends on. Nothing is read for it. */
    public List<Object> inputs(Cluster cluster) throws IOException {
        List<Object> inputs = new ArrayList<>(List.of(this));
        for (Place place : places) {
            if (!place.isDownload()) {
                inputs.add(cluster.fingerprint(place.address())
                        .orElseThrow(() -> new BadInputException(place.address() + " does not exist; check the path")));
            }
        }
        return inputs;
    }

    @Nullable
    Charset charset() {
        return encoding.isEmpty() ? null : Charset.forName(encoding);
    }
}
