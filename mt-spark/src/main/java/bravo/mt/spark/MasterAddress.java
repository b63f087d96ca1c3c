package bravo.mt.spark;

import bravo.mt.api.BadInputException;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.net.URISyntaxException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** The address of a cluster, as Spark spells it. */
record MasterAddress(String address) {
    private static final String STANDALONE = "spark://";

    boolean inThisProcess() {
        return address.equals("local") || address.startsWith("local[");
    }

    boolean onThisMachine() {
        List<InetSocketAddress> hosts = hosts();
        return address.startsWith("local")
                || (!hosts.isEmpty()
                        && hosts.stream()
                                .allMatch(host -> !host.isUnresolved()
                                        && host.getAddress().isLoopbackAddress()));
    }

    /** Refuses at once a standalone master with a closed port, which Spark would try for a minute. */
    void checkListening(Duration timeout) {
        List<InetSocketAddress> hosts = hosts();
        String cause = "";
        for (InetSocketAddress host : hosts) {
            try (Socket socket = new Socket()) {
                socket.connect(host, (int) Math.min(Integer.MAX_VALUE, timeout.toMillis() / hosts.size()));
                return;
            } catch (IOException e) {
                cause = host.isUnresolved() ? "unknown host" : String.valueOf(e.getMessage());
            }
        }
        if (!hosts.isEmpty()) {
            throw new BadInputException("the Spark master " + address + " does not answer (" + cause
                    + "); check runner.master, and that the master is running");
        }
    }

    /** The standalone master and its standbys. */
    private List<InetSocketAddress> hosts() {
        List<InetSocketAddress> hosts = new ArrayList<>();
        if (address.startsWith(STANDALONE)) {
            for (String host : address.substring(STANDALONE.length()).split(",", -1)) {
                try {
                    URI uri = new URI(STANDALONE + host);
                    hosts.add(new InetSocketAddress(uri.getHost(), uri.getPort()));
                } catch (URISyntaxException | IllegalArgumentException e) {
                    throw new BadInputException(
                            "'" + address + "' is no Spark master; write runner.master as in spark://host:7077", e);
                }
            }
        }
        return hosts;
    }
}
