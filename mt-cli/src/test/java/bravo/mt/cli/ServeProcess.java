package bravo.mt.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import bravo.mt.server.api.ApiClient;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** A running {@code bravo serve}. Closing kills it. */
final class ServeProcess extends ApiClient implements AutoCloseable {
    final Process process;

    ServeProcess(Path log, Object... flags) throws IOException {
        this(
                Cli.command(Stream.concat(Stream.of("serve", "--port", 0), Stream.of(flags))
                                .toArray())
                        .redirectError(log.toFile())
                        .start(),
                log);
    }

    private ServeProcess(Process process, Path log) throws IOException {
        super(addressOf(process, log));
        this.process = process;
    }

    private static URI addressOf(Process process, Path log) throws IOException {
        String line = process.inputReader(UTF_8).readLine();
        assertThat(line).as(Files.readString(log)).startsWith("http://127.0.0.1:");
        return URI.create(line);
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
