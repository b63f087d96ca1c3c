package bravo.mt.cli.manual;

import bravo.mt.cli.Commands;
import bravo.mt.cli.shell.StandardStreams;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;

/** What {@link SharedJvm} runs. Each line from the named pipe names a folder with one call's arguments and streams. */
final class SharedJvmMain {
    private SharedJvmMain() {}

    public static void main(String[] arguments) throws IOException {
        Locale.setDefault(Locale.ROOT);
        var unused = ProcessHandle.current().parent().orElseThrow().onExit().thenRun(() -> System.exit(1));
        // A named pipe that is also open for writing does not end when a caller closes it.
        try (RandomAccessFile calls = new RandomAccessFile(arguments[0], "rw")) {
            for (String call = calls.readLine(); call != null; call = calls.readLine()) {
                Files.writeString(Path.of(call, "status"), execute(Path.of(call)) + "\n");
            }
        }
    }

    private static int execute(Path call) throws IOException {
        String[] terminated = Files.readString(call.resolve("arguments")).split("\0", -1);
        try (InputStream in = Files.newInputStream(call.resolve("in"));
                OutputStream out = Files.newOutputStream(call.resolve("out"));
                OutputStream err = Files.newOutputStream(call.resolve("err"))) {
            return Commands.execute(
                    new StandardStreams(in, out, err), Arrays.copyOf(terminated, terminated.length - 1));
        }
    }
}
