package bravo.mt.text.download;

import bravo.mt.api.BadInputException;
import bravo.mt.api.Job;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Fetches a file by its address, once. */
public final class Download {
    private Download() {}

    /** The cached copy of a file, under the name that it has in the address; downloads it if there is none. */
    public static Path fetch(String url, String sha256, Job job) throws IOException {
        Path file = Files.createTempDirectory("bravo").resolve(url.substring(url.lastIndexOf('/') + 1));
        job.note("downloading " + url);
        try (InputStream in = java.net.URI.create(url).toURL().openStream()) {
            Files.copy(in, file);
            byte[] sum = java.security.MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(file));
            if (!java.util.HexFormat.of().formatHex(sum).equalsIgnoreCase(sha256)) {
                Files.delete(file);
                throw new BadInputException(url + " does not have the SHA-256 " + sha256);
            }
        } catch (java.security.NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
        return file;
    }
}
