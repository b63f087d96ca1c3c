package bravo.mt.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import bravo.mt.cli.shell.StandardStreams;
import bravo.mt.support.AtomicFiles;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * Runs the command: in this JVM by {@link #bravo} and {@link #piped}, which is quick, or through the launcher by {@link
 * #launched} and {@link #command}, for what needs a process of its own or the optimizing compiler.
 */
public final class Cli {
    public static final Path SAMPLE =
            Path.of("src/main/resources/bravo/mt/cli/sample").toAbsolutePath();
    public static final Path LIB = Path.of("target/lib").toAbsolutePath();
    public static final Path LAUNCHER = Path.of("src/main/bin/bravo").toAbsolutePath();

    private Cli() {}

    /** How a command ended, and what it wrote. */
    public record Result(int status, String out, String err) {
        /** Standard output, of a command that must have succeeded. */
        public String text() {
            assertThat(status).as(err).isZero();
            return out;
        }

        public List<String> lines() {
            return text().lines().toList();
        }

        public JsonNode json() throws IOException {
            return new ObjectMapper().readTree(text());
        }

        /** The message of a command that must have refused its input. */
        public String refusal() {
            assertThat(status).as(err).isEqualTo(2);
            assertThat(err).doesNotContain("\tat ", "Exception");
            return err;
        }
    }

    public static Result bravo(Object... arguments) throws IOException {
        return piped("", arguments);
    }

    public static Result piped(String input, Object... arguments) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Commands.execute(
                new StandardStreams(new ByteArrayInputStream(input.getBytes(UTF_8)), out, err),
                Stream.of(arguments).map(Object::toString).toArray(String[]::new));
        return new Result(status, out.toString(UTF_8), err.toString(UTF_8));
    }

    /** Runs the packaged command on the module path, as a user does. */
    public static Result launched(Object... arguments) throws IOException {
        return run(command(arguments), "");
    }

    public static Result run(ProcessBuilder command, String input) throws IOException {
        Path folder = Files.createTempDirectory("bravo-test");
        Path in = Files.writeString(folder.resolve("in"), input);
        Path out = folder.resolve("out");
        Path err = folder.resolve("err");
        try {
            Process process = command.redirectInput(in.toFile())
                    .redirectOutput(out.toFile())
                    .redirectError(err.toFile())
                    .start();
            return new Result(exitStatus(process), Files.readString(out), Files.readString(err));
        } finally {
            AtomicFiles.delete(folder);
        }
    }

    /** Waits for a process, and kills it if the test's timeout interrupts the wait. */
    public static int exitStatus(Process process) throws InterruptedIOException {
        try {
            return process.waitFor();
        } catch (InterruptedException e) {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
            throw new InterruptedIOException("the command did not end in time");
        }
    }

    public static ProcessBuilder command(Object... arguments) {
        Stream<Object> words = Stream.concat(Stream.of(LAUNCHER), Stream.of(arguments));
        ProcessBuilder command = new ProcessBuilder(words.map(Object::toString).toList());
        command.environment().put("BRAVO_LIB", LIB.toString());
        command.environment().put("JAVA_HOME", System.getProperty("java.home"));
        // Without real data, a run ends before the optimizing compiler pays for itself.
        String compiler = command.command().contains("--data") ? "" : "-XX:TieredStopAtLevel=1";
        command.environment().put("BRAVO_JAVA_OPTS", compiler + classArchive());
        return command;
    }

    /** The options that start Java from the build's archive of classes. The launcher splits options at spaces. */
    private static String classArchive() {
        String archive = System.getProperty("class.archive");
        return archive == null || archive.contains(" ")
                ? ""
                : " -Xlog:cds*=off:stderr -XX:SharedArchiveFile=" + archive;
    }

    /** The folder of real corpora; without it the test is skipped. */
    public static Path data() {
        String folder = System.getenv("BRAVO_DATA");
        assumeTrue(folder != null, "BRAVO_DATA is not set");
        return Path.of(folder);
    }
}
