package bravo.mt.cli.stored;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import bravo.mt.cli.Cli;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Path;

/** Runs the packaged command in a folder. Messages come through a pipe, which no limit on files cuts short. */
final class Shell {
    private Shell() {}

    record Ending(int status, String messages) {}

    /** A command, given as words between spaces. A space after a colon or a comma is YAML's, and parts none. */
    static ProcessBuilder bravo(Path folder, String line) {
        return Cli.command((Object[]) line.split("(?<![:,]) "))
                .directory(folder.toFile())
                .redirectOutput(Redirect.DISCARD);
    }

    static Ending run(ProcessBuilder command) throws IOException {
        Process process = command.start();
        process.getOutputStream().close();
        String messages = new String(process.getErrorStream().readAllBytes(), UTF_8);
        return new Ending(Cli.exitStatus(process), messages);
    }

    static void succeed(Path folder, String line) throws IOException {
        Ending ending = run(bravo(folder, line));
        assertThat(ending.status()).as(line + "\n" + ending.messages()).isZero();
    }
}
