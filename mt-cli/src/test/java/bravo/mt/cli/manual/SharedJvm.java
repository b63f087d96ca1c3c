package bravo.mt.cli.manual;

import bravo.mt.cli.Cli;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * One JVM that runs the manual's commands, on the module path and with the launcher's options. Java cannot change its
 * working folder, so the pages take turns in one folder. The script {@link #CLIENT} calls it through a named pipe.
 */
final class SharedJvm implements AutoCloseable {
    static final Path CLIENT = Path.of("src/test/resources/manual/bravo").toAbsolutePath();

    private final Path folder;
    private final Path calls;
    private final Process process;

    SharedJvm(Path folder, Path scratch) throws IOException {
        this.folder = Files.createDirectories(folder);
        calls = scratch.resolve("calls");
        Cli.run(new ProcessBuilder("mkfifo", calls.toString()), "").text();
        Path options = Cli.LAUNCHER.resolveSibling("options");
        ProcessBuilder java = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "@" + options.resolve("always"),
                "@" + options.resolve("collector"),
                "-XX:TieredStopAtLevel=1",
                "-Djava.io.tmpdir=" + scratch,
                "--module-path=" + Cli.LIB,
                "--add-modules=bravo.mt.cli",
                "--add-exports=bravo.mt.cli/bravo.mt.cli=ALL-UNNAMED",
                "--add-exports=bravo.mt.cli/bravo.mt.cli.shell=ALL-UNNAMED",
                "--class-path="
                        + Path.of(URI.create(SharedJvmMain.class
                                .getProtectionDomain()
                                .getCodeSource()
                                .getLocation()
                                .toString())),
                SharedJvmMain.class.getName(),
                calls.toString());
        java.environment().keySet().removeAll(List.of("BRAVO_DATA", "BRAVO_API_KEY"));
        java.environment().putAll(Map.of("HOME", folder.toString(), "LC_ALL", "C.UTF-8"));
        process = java.directory(folder.toFile())
                .redirectOutput(Redirect.DISCARD)
                .redirectError(Redirect.INHERIT)
                .start();
    }

    /** The working folder of every command. */
    Path folder() {
        return folder;
    }

    /** The variables with which {@link #CLIENT} calls this JVM. Without them, it starts the real launcher. */
    Map<String, String> environment() {
        return Map.of("SHARED_JVM_FOLDER", folder.toString(), "SHARED_JVM_CALLS", calls.toString());
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
