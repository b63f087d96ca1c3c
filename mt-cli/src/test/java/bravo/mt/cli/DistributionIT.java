package bravo.mt.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.github.luben.zstd.Zstd;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The download, unpacked far from the checkout under a name with spaces, and run through links from elsewhere. */
class DistributionIT {
    private static final String NAME = System.getProperty("download.name");
    private static final Path JAVA = Path.of(System.getProperty("java.home"));

    @TempDir
    static Path installed;

    private static Path home;
    private static Path link;

    @TempDir
    Path folder;

    @BeforeAll
    static void unpack() throws IOException {
        assumeTrue(NAME != null, "a quick build makes no archives");
        Path parent = Files.createDirectory(installed.resolve("my programs"));
        Cli.run(new ProcessBuilder("tar", "-xzf", "target/" + NAME + ".tar.gz", "-C", parent.toString()), "")
                .text();
        home = parent.resolve(NAME);
        Path relative = Files.createSymbolicLink(
                parent.resolveSibling("relative"), Path.of("my programs", NAME, "bin", "bravo"));
        link = Files.createSymbolicLink(
                Files.createDirectory(installed.resolve("bin")).resolve("bravo"), relative);
    }

    @Test
    void bothArchivesHoldOneFolderWithTheSameFiles() throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(Path.of("target", NAME + ".zip"))) {
            assertThat(filesUnder(zip.getPath("/")))
                    .isEqualTo(filesUnder(home.getParent()))
                    .allMatch(file -> file.startsWith(NAME + "/"));
        }
        assertThat(filesUnder(home))
                .contains("LICENSE", "README.md", "docs/start/installing.md", "experiments/hansard.yaml")
                .noneMatch(file -> file.matches("lib/.*(spark|junit|testkit).*"));
        assertThat(home.resolve("bin/bravo.cmd")).content().startsWith("@echo off\r\n");
    }

    @Test
    void theCompletionAndTheSchemaAreReadyToUse() throws IOException {
        String script = "source completion/bravo.bash && complete -p bravo";
        assertThat(Cli.run(new ProcessBuilder("bash", "-c", script).directory(home.toFile()), "")
                        .text())
                .startsWith("complete ");
        assertThat(new ObjectMapper()
                        .readTree(home.resolve("experiments/experiment.schema.json")
                                .toFile())
                        .path("properties")
                        .has("corpus"))
                .isTrue();
    }

    @Test
    void theDemoAZstdFileAndTheServerRunWithoutWarnings() throws IOException {
        runsQuietlyOn(JAVA);
    }

    @Test
    void theyDoSoOnAnotherJavaToo() throws IOException {
        String other = System.getenv("BRAVO_OTHER_JAVA");
        assumeTrue(other != null, "BRAVO_OTHER_JAVA is not set");
        runsQuietlyOn(Path.of(other));
    }

    @Test
    void aJarInThePluginsFolderIsLoadedWithNoFlag() throws IOException {
        Path jar = Files.writeString(home.resolve("plugins/dropped.jar"), "no jar");
        try {
            assertThat(Cli.run(bravo(JAVA, "plugins"), "").refusal()).contains("dropped.jar");
        } finally {
            Files.delete(jar);
        }
    }

    @Test
    void aMissingJavaIsNamedWithTheRemedy() throws IOException {
        assertRefused(bravo(folder, "demo"), "JAVA_HOME is " + folder + ", which has no bin/java");
        ProcessBuilder nowhere = bravo(folder, "demo");
        nowhere.command().add(0, "bash");
        nowhere.environment().remove("JAVA_HOME");
        nowhere.environment().put("PATH", folder.toString());
        assertRefused(nowhere, "Java was not found");
    }

    @Test
    void anOldJavaIsKnownByItsReleaseFileOrElseByAsking() throws IOException {
        Path java = Files.createDirectory(folder.resolve("bin")).resolve("java");
        Files.writeString(java, "#!/bin/sh\necho 'openjdk version \"1.8.0_392\"' >&2\n");
        assertThat(java.toFile().setExecutable(true)).isTrue();
        assertRefused(bravo(folder, "demo"), "is Java 8, which is too old");
        Files.writeString(folder.resolve("release"), "IMPLEMENTOR=\"Debian\"\nJAVA_VERSION=\"11.0.21\"\n");
        assertRefused(bravo(folder, "demo"), "is Java 11, which is too old");
    }

    @Test
    void theJarsRunTheDemoOnAPlainClassPath() throws IOException {
        assertThat(quiet(onClassPath("demo", "--out", "run"))).contains("Bravo:");
        assertThat(folder.resolve("run/report.html")).isNotEmptyFile();
    }

    @Test
    void theVersionIsKnownOnTheClassPath() throws IOException {
        assertThat(Cli.run(onClassPath("--version"), "").lines()).containsExactly(NAME.replaceFirst("-", " "));
    }

    @Test
    void eachModuleWithAnApiHasItsLastReleaseItsSourcesAndItsJavadoc() {
        for (String module : List.of("mt-api", "framework/mt-pipeline", "framework/mt-testkit")) {
            String jar = "target/"
                    + NAME.replaceFirst("bravo", Path.of(module).getFileName().toString());
            for (String file : List.of("released-api.jar", jar + "-sources.jar", jar + "-javadoc.jar")) {
                assertThat(Path.of("..", module, file)).isNotEmptyFile();
            }
        }
    }

    private void runsQuietlyOn(Path java) throws IOException {
        assertThat(quiet(bravo(java, "demo", "--out", "run"))).contains("Bravo:");
        byte[] french = "Je vois le chien.\n".getBytes(StandardCharsets.UTF_8);
        Files.write(folder.resolve("in.fr.zst"), Zstd.compress(french));
        assertThat(quiet(bravo(java, "translate", "--model", "run/model", "in.fr.zst")))
                .contains("dog");

        Path log = folder.resolve("server.log");
        Process server = bravo(java, "serve", "--model", "run/model", "--port", "0")
                .redirectError(log.toFile())
                .start();
        try {
            String address = Pattern.compile("http://[\\w.]+:\\d+")
                    .matcher(String.valueOf(
                            server.inputReader(StandardCharsets.UTF_8).readLine()))
                    .results()
                    .map(MatchResult::group)
                    .findFirst()
                    .orElseThrow();
            try (var languages = URI.create(address + "/languages").toURL().openStream()) {
                assertThat(new ObjectMapper().readTree(languages).findValuesAsText("code"))
                        .contains("fr");
            }
        } finally {
            server.destroy();
            server.onExit().join();
        }
        assertNoWarning(Files.readString(log));
    }

    private static String quiet(ProcessBuilder command) throws IOException {
        Cli.Result result = Cli.run(command, "");
        assertNoWarning(result.err() + result.text());
        return result.text();
    }

    private static void assertNoWarning(String said) {
        assertThat(said).doesNotContainIgnoringCase("warning", "SLF4J", "Exception");
    }

    private static void assertRefused(ProcessBuilder command, String cause) throws IOException {
        Cli.Result result = Cli.run(command, "");
        assertThat(result.status()).isOne();
        assertThat(result.err()).contains(cause, "install Java 17 or later");
    }

    private ProcessBuilder bravo(Path java, String... arguments) {
        ProcessBuilder command = command(List.of(link.toString()), arguments);
        command.environment().keySet().removeIf(name -> name.startsWith("BRAVO_"));
        command.environment().put("JAVA_HOME", java.toString());
        command.environment().put("BRAVO_JAVA_OPTS", "-XX:TieredStopAtLevel=1");
        return command;
    }

    private ProcessBuilder onClassPath(String... arguments) {
        String java = JAVA.resolve("bin/java").toString();
        return command(
                List.of(java, "-XX:TieredStopAtLevel=1", "-cp", home + "/lib/*", "bravo.mt.cli.Bravo"), arguments);
    }

    private ProcessBuilder command(List<String> program, String... arguments) {
        ProcessBuilder command = new ProcessBuilder(program.toArray(String[]::new)).directory(folder.toFile());
        command.command().addAll(List.of(arguments));
        return command;
    }

    private static List<String> filesUnder(Path root) throws IOException {
        try (Stream<Path> files = Files.walk(root)) {
            return files.filter(Files::isRegularFile)
                    .map(file -> root.relativize(file).toString())
                    .sorted()
                    .toList();
        }
    }
}
