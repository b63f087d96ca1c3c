package bravo.mt.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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

    /** Stands in for target/lib, which is packaged only after the tests: a jar whose manifest names all its content. */
    private void gatherSpark() throws IOException, URISyntaxException {
        Stream<URI> ours = Stream.of(SparkConnector.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        Stream<URI> libraries = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .map(Path::of)
                .filter(jar -> String.valueOf(jar.getFileName()).matches("(?!mt-).*\\.jar"))
                .map(Path::toUri);
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        manifest.getMainAttributes()
                .put(
                        Attributes.Name.CLASS_PATH,
                        Stream.concat(ours, libraries).map(URI::toString).collect(Collectors.joining(" ")));
        Path jar = Files.createDirectory(folder.resolve("lib")).resolve("mt-spark.jar");
        new JarOutputStream(Files.newOutputStream(jar), manifest).close();
    }
}
