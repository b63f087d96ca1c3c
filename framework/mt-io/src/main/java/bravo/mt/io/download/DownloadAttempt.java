package bravo.mt.io.download;

import bravo.mt.api.BadInputException;
import bravo.mt.api.Job;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;

/** One attempt to download a URL to a file. */
record DownloadAttempt(Proxies proxies, Job job) {
    private static final int MAX_REDIRECTS = 10;
    private static final int PATIENCE_MILLISECONDS = 30_000;

    /** A failure of the network or the server, after which the download is retried. */
    static final class Interruption extends IOException {
        private static final long serialVersionUID = 1;

        Interruption(String message) {
            super(message);
        }

        Interruption(IOException cause) {
            super(cause.getClass().getSimpleName().replace("Exception", "") + " (" + cause.getMessage() + ")", cause);
        }
    }

    static URI requireWeb(URI address) {
        if (!String.valueOf(address.getScheme()).matches("(?i)https?") || address.getHost() == null) {
            throw new BadInputException(address + " is no web address; give one that starts with https:// or http://");
        }
        return address;
    }

    void copy(URI start, Path file, String task) throws IOException {
        URI address = start;
        for (int redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
            HttpURLConnection connection = proxies.open(address);
            try {
                int status = ask(connection);
                String location = connection.getHeaderField("Location");
                if (status == HttpURLConnection.HTTP_OK) {
                    save(connection, file, task);
                    return;
                } else if (status / 100 == 3 && location != null) {
                    address = follow(address, location);
                } else if (status >= 500 || status == 408 || status == 429) {
                    throw new Interruption("the server answers " + status);
                } else {
                    throw new BadInputException(address + " answers with status " + status + "; check the address"
                            + (status == HttpURLConnection.HTTP_PROXY_AUTH ? " and the proxy's password" : ""));
                }
            } finally {
                connection.disconnect();
            }
        }
        throw new BadInputException(start + " redirects more than " + MAX_REDIRECTS + " times; check the address");
    }

    private static URI follow(URI address, String location) {
        try {
            return requireWeb(address.resolve(location.replace(" ", "%20")));
        } catch (IllegalArgumentException e) {
            throw new BadInputException(address + " redirects to something that is no address; check it", e);
        }
    }

    private static int ask(HttpURLConnection connection) throws Interruption {
        // Java's own redirects do not go from http to https.
        connection.setInstanceFollowRedirects(false);
        connection.setConnectTimeout(PATIENCE_MILLISECONDS);
        connection.setReadTimeout(PATIENCE_MILLISECONDS);
        connection.setRequestProperty("User-Agent", "Bravo");
        connection.setRequestProperty("Accept", "*/*");
        try {
            return connection.getResponseCode();
        } catch (IOException e) {
            throw new Interruption(e);
        }
    }

    private void save(HttpURLConnection connection, Path file, String task) throws IOException {
        long promised = connection.getContentLengthLong();
        long received = 0;
        byte[] block = new byte[1 << 16];
        try (InputStream in = connection.getInputStream();
                OutputStream out = Files.newOutputStream(file);
                Job.Progress progress = job.start(task, Math.max(0, promised))) {
            for (int count = receive(in, block); count >= 0; count = receive(in, block)) {
                out.write(block, 0, count);
                received += count;
                progress.advance(count);
            }
        }
        if (received < promised) {
            throw new Interruption("the connection closed after " + received + " of " + promised + " bytes");
        }
    }

    /** Tells network errors, which are retried, from disk errors, which are not. */
    private static int receive(InputStream in, byte[] block) throws Interruption {
        try {
            return in.read(block);
        } catch (IOException e) {
            throw new Interruption(e);
        }
    }
}
