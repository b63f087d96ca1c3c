package bravo.mt.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import bravo.mt.support.AtomicFiles;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Runs the packaged command, on the module path, as a user does. */
final class Cli {
    static final Path SAMPLE = Path.of("src/main/resources/bravo/mt/cli/sample").toAbsolutePath();
    static final Path LIB = Path.of("target/lib").toAbsolutePath();

    private Cli() {}

    record Result(int status, String out, String err) {
        /** Standard output, of a command that must have succeeded. */
        String text() {
            assertThat(status).as(err).isZero();
            return out;
        }

        List<String> lines() {
            return text().lines().toList();
        }

        JsonNode json() throws IOException {
            return new ObjectMapper().readTree(text());
        }

        /** The message of a command that must have refused its input. */
        String refusal() {
            assertThat(status).as(err).isEqualTo(2);
            assertThat(err).doesNotContain("\tat ", "Exception");
            return err;
        }
    }

    static Result bravo(Object... arguments) throws IOException {
        return piped("", arguments);
    }

    static Result piped(String input, Object... arguments) throws IOException {
        Path folder = Files.createTempDirectory("bravo-test");
        Path in = Files.writeString(folder.resolve("in"), input);
        Path out = folder.resolve("out");
        Path err = folder.resolve("err");
        try {
            Process process = command(arguments)
                    .redirectInput(in.toFile())
                    .redirectOutput(out.toFile())
                    .redirectError(err.toFile())
                    .start();
            return new Result(process.onExit().join().exitValue(), Files.readString(out), Files.readString(err));
        } finally {
            AtomicFiles.delete(folder);
        }
    }

    static ProcessBuilder command(Object... arguments) {
        Stream<Object> words =
                Stream.concat(Stream.of(Path.of("src/main/bin/bravo").toAbsolutePath()), Stream.of(arguments));
        ProcessBuilder command = new ProcessBuilder(words.map(Object::toString).toList());
        command.environment().put("BRAVO_LIB", LIB.toString());
        command.environment().put("JAVA_HOME", System.getProperty("java.home"));
        // Without real data, a run ends before the optimizing compiler pays for itself.
        command.environment()
                .put("BRAVO_JAVA_OPTS", command.command().contains("--data") ? "" : "-XX:TieredStopAtLevel=1");
        return command;
    }

    /** The folder of real corpora; without it the test is skipped. */
    static Path data() {
        String folder = System.getenv("BRAVO_DATA");
        assumeTrue(folder != null, "BRAVO_DATA is not set");
        return Path.of(folder);
    }
}
