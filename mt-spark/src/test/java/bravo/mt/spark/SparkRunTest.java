package bravo.mt.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the packaged command on a real Spark, which it loads beside its own modules as it does for a user. */
class SparkRunTest {
    private static final Path COMMAND = Path.of("../mt-cli").toAbsolutePath();

    @TempDir
    Path folder;

    @Test
    void theNormalRecipeGivesTheSameModelAndOutputOnSparkAsLocally() throws Exception {
        assumeTrue(Files.isDirectory(COMMAND.resolve("target/lib")), "mt-cli is not packaged");
        // The sample is less than one shard, so it is read twice.
        Files.writeString(folder.resolve("tiny.yaml"), """
                recipe: normal
                languages: {source: fr, target: en}
                corpus: {train: [train, train], limit: 2400, dev: 30, test: 10}
                cluster: {shard-pairs: 2048, test-sentences: 1}
                """);
        gatherSpark();

        run("local");
        String notes = run("spark", "--set", "runner={type: spark, master: 'local[2]', log: spark.log}");

        assertThat(notes)
                .contains(
                        "Spark: connecting to local[2]",
                        "translating 10 sentences on the cluster",
                        "tuning: keeps round");
        List<Path> files = results("local");
        assertThat(files)
                .contains(Path.of("model/model.yaml"), Path.of("test.out"))
                .hasSizeGreaterThan(15);
        assertThat(results("spark")).isEqualTo(files);
        assertThat(files)
                .allSatisfy(file -> assertThat(folder.resolve("spark").resolve(file))
                        .hasSameBinaryContentAs(folder.resolve("local").resolve(file)));
    }

    /** JUnit would warn of each link that it deletes. */
    @AfterEach
    void removeLinks() throws IOException {
        if (Files.exists(folder.resolve("lib"))) {
            try (Stream<Path> links = Files.list(folder.resolve("lib"))) {
                for (Path link : links.toList()) {
                    Files.delete(link);
                }
            }
        }
    }

    /** The files of a run, but for those with times in them. */
    private List<Path> results(String run) throws IOException {
        try (Stream<Path> tree = Files.walk(folder.resolve(run))) {
            return tree.filter(Files::isRegularFile)
                    .map(folder.resolve(run)::relativize)
                    .filter(file -> !file.toString().matches("steps.*|report.html|trace.bin"))
                    .sorted()
                    .toList();
        }
    }

    /** Returns what the command said. */
    private String run(String out, String... more) throws IOException, InterruptedException {
        List<String> words = new ArrayList<>(List.of(
                COMMAND.resolve("src/main/bin/bravo").toString(),
                "run",
                "tiny.yaml",
                "--out",
                out,
                "--data",
                COMMAND.resolve("src/main/resources/bravo/mt/cli/sample").toString()));
        words.addAll(List.of(more));
        Path said = folder.resolve(out + ".txt");
        ProcessBuilder command = new ProcessBuilder(words)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(said.toFile());
        command.environment().put("JAVA_HOME", System.getProperty("java.home"));
        command.environment().put("BRAVO_LIB", COMMAND.resolve("target/lib").toString());
        command.environment().put("BRAVO_SPARK_LIB", folder.resolve("lib").toString());
        command.environment().put("BRAVO_JAVA_OPTS", "-Xmx1g -XX:TieredStopAtLevel=1");
        Process process = command.start();
        try {
            assertThat(process.waitFor(10, TimeUnit.MINUTES))
                    .as("the run has ended")
                    .isTrue();
        } finally {
            process.destroyForcibly();
        }
        assertThat(process.exitValue()).as(Files.readString(said)).isZero();
        return Files.readString(said);
    }

    /** Makes what target/lib will hold, since that is packaged only after the tests. */
    private void gatherSpark() throws IOException, URISyntaxException {
        Path lib = Files.createDirectory(folder.resolve("lib"));
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            Path jar = Path.of(entry).toAbsolutePath();
            if (entry.endsWith(".jar") && !jar.getFileName().toString().startsWith("mt-")) {
                Files.createSymbolicLink(lib.resolve(jar.getFileName()), jar);
            }
        }
        Path ours = Path.of(SparkConnector.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        Path connector = lib.resolve("mt-spark.jar");
        if (Files.isDirectory(ours)) {
            ToolProvider jar = ToolProvider.findFirst("jar").orElseThrow();
            PrintWriter out = new PrintWriter(new StringWriter());
            assertThat(jar.run(out, out, "cf", connector.toString(), "-C", ours.toString(), "."))
                    .isZero();
        } else {
            Files.copy(ours, connector);
        }
    }
}
