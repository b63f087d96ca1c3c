package bravo.mt.io.download;

import bravo.mt.api.BadInputException;
import bravo.mt.api.Job;
import bravo.mt.support.AtomicFiles;
import bravo.mt.support.Sha256;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.time.Duration;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Map;

/** Downloads a file once. The cache is keyed by SHA-256, and holds only files whose checksum was verified. */
public final class Download {
    private static final int ATTEMPTS = 5;

    private final Map<String, String> environment;
    private final Duration firstPause;
    private final Job job;

    Download(Map<String, String> environment, Duration firstPause, Job job) {
        this.environment = environment;
        this.firstPause = firstPause;
        this.job = job;
    }

    /** The cached copy of a file, under the name that it has in the address; downloads it if there is none. */
    public static Path fetch(String url, String sha256, Job job) throws IOException {
        return new Download(System.getenv(), Duration.ofSeconds(1), job).fetch(url, sha256);
    }

    Path fetch(String url, String sha256) throws IOException {
        URI address = address(url);
        String expected = sha256.strip().toLowerCase(Locale.ROOT);
        if (!expected.matches("[0-9a-f]{64}")) {
            throw new BadInputException("'" + sha256 + "' is no SHA-256; give the 64 digits that sha256sum prints");
        }
        Path folder = cache().resolve("downloads").resolve(expected);
        Path file = folder.resolve(fileName(address));
        if (Files.isRegularFile(file) && sha256(file).equals(expected)) {
            return file;
        }
        job.note("downloading " + url);
        // The file joins the cache only once it is whole and right, so a failure leaves not even a folder.
        AtomicFiles.withScratchFolder(folder, scratch -> {
            Path copy = scratch.resolve("copy");
            transfer(address, copy);
            String found = sha256(copy);
            if (!found.equals(expected)) {
                throw new BadInputException(url + " has the SHA-256 " + found + ", not " + expected
                        + ", so it was not kept; check the address, and change the sum only if you trust the file");
            }
            Files.createDirectories(folder);
            Files.move(copy, file, StandardCopyOption.ATOMIC_MOVE);
        });
        return file;
    }

    Path cache() {
        String own = environment.getOrDefault("BRAVO_CACHE", "");
        String shared = environment.getOrDefault("XDG_CACHE_HOME", "");
        String home = environment.getOrDefault("HOME", "");
        if (!own.isEmpty()) {
            return Path.of(own);
        }
        return Path.of(shared).isAbsolute()
                ? Path.of(shared, "bravo")
                : Path.of(home.isEmpty() ? System.getProperty("user.home") : home, ".cache", "bravo");
    }

    private void transfer(URI address, Path copy) throws IOException {
        DownloadAttempt transfer = new DownloadAttempt(new Proxies(environment), job);
        for (int attempt = 1; ; attempt++) {
            try {
                transfer.copy(address, copy, "downloading " + fileName(address));
                return;
            } catch (DownloadAttempt.Interruption e) {
                if (attempt == ATTEMPTS) {
                    throw new BadInputException(
                            "cannot download " + address + " in " + ATTEMPTS + " tries: " + e.getMessage()
                                    + "; check the network and https_proxy, or fetch the file and give its path",
                            e);
                }
                job.note(e.getMessage() + "; trying again");
                pause(firstPause.multipliedBy(1L << (attempt - 1)));
            }
        }
    }

    private static void pause(Duration time) throws InterruptedIOException {
        try {
            Thread.sleep(time.toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("the download was stopped");
        }
    }

    private static URI address(String url) {
        try {
            return DownloadAttempt.requireWeb(new URI(url.strip().replace(" ", "%20")));
        } catch (URISyntaxException e) {
            throw new BadInputException("'" + url + "' is no address: " + e.getReason() + "; copy it again", e);
        }
    }

    /** The address's last part, whose ending tells the format, as a name that is safe on any disk. */
    private static String fileName(URI address) {
        String path = address.getPath();
        String name = path.substring(path.lastIndexOf('/') + 1).replaceAll("[^\\w.-]", "_");
        return name.matches("\\.*") ? "download" : name.substring(Math.max(0, name.length() - 200));
    }

    private static String sha256(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            MessageDigest digest = Sha256.newDigest();
            new DigestInputStream(in, digest).transferTo(OutputStream.nullOutputStream());
            return HexFormat.of().formatHex(digest.digest());
        }
    }
}
