package bravo.mt.cli.manual;

import bravo.mt.cli.Cli;
import bravo.mt.support.AtomicFiles;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Runs examples with bash, in a folder that is also their home. Servers run on until it is closed. */
final class Terminal implements AutoCloseable {
    private static final int PATIENCE_SECONDS = 300;
    private static final int POLL_MILLISECONDS = 50;
    private static final Pattern LOOPBACK = Pattern.compile("127\\.0\\.0\\.1:\\d+");

    private final SharedJvm jvm;
    private final Path folder;
    private final Path bin;
    private final Path transcript;
    private final List<Process> processes = new ArrayList<>();
    private String server;

    /** Empties the JVM's working folder, and runs the examples there. */
    Terminal(SharedJvm jvm, Path transcript) throws IOException {
        this.jvm = jvm;
        folder = jvm.folder();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                AtomicFiles.delete(file);
            }
        }
        this.transcript = Files.writeString(transcript, "");
        bin = Files.createDirectories(folder.resolve(".bin"));
        Files.createSymbolicLink(bin.resolve("bravo"), SharedJvm.CLIENT);
        Files.createSymbolicLink(folder.resolve("bravo"), SharedJvm.CLIENT);
        for (String browser : List.of("open", "xdg-open")) {
            Files.writeString(bin.resolve(browser), "#!/bin/sh\n").toFile().setExecutable(true);
        }
        // Left to itself, curl succeeds on an answer of 400.
        Files.writeString(folder.resolve(".curlrc"), "fail\nsilent\nshow-error\nnoproxy = \"*\"\n");
    }

    void run(Example example) throws IOException, InterruptedException {
        if (example.startsServer()) {
            serve(example);
            run(new Example(example.place(), "curl --output .page " + server, List.of()));
            return;
        }
        Started started = start(example, addressed(example));
        if (!started.process().waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
            throw example.failure("does not end:\n" + started.said());
        }
        record(example, started);
        if (started.process().exitValue() != 0) {
            throw example.failure("ends with status " + started.process().exitValue() + ":\n" + started.said());
        }
        List<String> printed = Files.readAllLines(started.out());
        if (!example.shown().isEmpty() && !example.shown().equals(printed)) {
            throw example.failure("prints something else than the page shows:\n" + String.join("\n", printed));
        }
    }

    /** Another program may hold the usual port, so a call goes to the server that this page started, or nowhere. */
    private String addressed(Example example) {
        Matcher address = LOOPBACK.matcher(example.command());
        if (example.command().contains("curl ") && (server == null || !address.find())) {
            throw example.failure("must call a server that the page has started, at 127.0.0.1:PORT");
        }
        return server == null ? example.command() : address.replaceAll(server);
    }

    private void serve(Example example) throws IOException, InterruptedException {
        Started started = start(example, example.command());
        for (int waited = 0; !Files.readString(started.out()).endsWith("\n"); waited += POLL_MILLISECONDS) {
            if (started.process().waitFor(POLL_MILLISECONDS, TimeUnit.MILLISECONDS)
                    || waited > TimeUnit.SECONDS.toMillis(PATIENCE_SECONDS)) {
                throw example.failure("does not serve:\n" + started.said());
            }
        }
        record(example, started);
        Matcher address = LOOPBACK.matcher(Files.readString(started.out()));
        if (!address.find()) {
            throw example.failure("prints no address on loopback:\n" + started.said());
        }
        server = address.group();
    }

    private Started start(Example example, String command) throws IOException {
        Path out = Files.createTempFile(bin, "out", "");
        Path err = Files.createTempFile(bin, "err", "");
        ProcessBuilder bash = Cli.command()
                .command("bash", "-euo", "pipefail", "-c", command, example.place())
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        Map<String, String> environment = bash.environment();
        environment.keySet().removeAll(List.of("BRAVO_DATA", "BRAVO_API_KEY"));
        environment.put("PATH", bin + File.pathSeparator + environment.get("PATH"));
        environment.put("HOME", folder.toString());
        environment.put("CURL_HOME", folder.toString());
        environment.merge("BRAVO_JAVA_OPTS", " -Djava.io.tmpdir=.bin", String::concat);
        environment.put("REAL_LAUNCHER", Cli.LAUNCHER.toString());
        if (!example.needsOwnProcess()) {
            environment.putAll(jvm.environment());
        }
        Process process = bash.start();
        processes.add(process);
        process.getOutputStream().close();
        return new Started(process, out, err);
    }

    private void record(Example example, Started started) throws IOException {
        Files.writeString(transcript, "$ " + example.command() + "\n" + started.said(), StandardOpenOption.APPEND);
    }

    @Override
    public void close() throws IOException {
        for (Process process : processes) {
            if (process.isAlive()) {
                process.descendants().forEach(ProcessHandle::destroyForcibly);
                process.destroyForcibly().onExit().join();
            }
        }
        // JUnit warns of each link that leads out of a temporary folder.
        Files.delete(bin.resolve("bravo"));
        Files.delete(folder.resolve("bravo"));
    }

    private record Started(Process process, Path out, Path err) {
        String said() throws IOException {
            return Files.readString(err) + Files.readString(out);
        }
    }
}
