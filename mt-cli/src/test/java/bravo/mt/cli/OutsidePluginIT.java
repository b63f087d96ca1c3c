package bravo.mt.cli;

import static bravo.mt.cli.Cli.bravo;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A user's jar, built here against mt-api alone. */
class OutsidePluginIT {
    private static final String DISTORTION = """
            package mine;
            import bravo.mt.api.*;
            @Plugin(name = "near", description = "Words stay near their producers")
            public record Near(@Setting("How fast the probability falls") double decay)
                    implements bravo.mt.api.align.Distortion {
                public Near() { this(0.5); }
                public boolean chained() { return false; }
                public int cells(int limit) { return limit + 1; }
                public int cell(int position, int anchor, boolean first, int length, int limit) {
                    return Math.abs(position - anchor);
                }
                public double[] normalize(double[] counts, int limit) {
                    double[] table = new double[counts.length];
                    java.util.Arrays.setAll(table, far -> Math.pow(decay, far) * (1 - decay) / (1 + decay));
                    return table;
                }
            }
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void isListedAndRunsFromYaml(boolean modular) throws IOException {
        Path plugins = PluginJar.build(folder, "Near", DISTORTION, "bravo.mt.api.align.Distortion", modular);
        assertThat(bravo("plugins", "--plugins", plugins).text()).contains("near: Words stay near", "decay = 0.5");
        Path experiment = TinyExperiment.in(folder, "sweep: {aligner.distortion: [near, {type: near, decay: 0.9}]}");
        Cli.Result run = bravo("run", experiment, "--plugins", plugins, "--out", folder.resolve("out"));
        assertThat(run.lines()).hasSize(3);
        assertThat(run.err().lines().filter(line -> line.startsWith("Model 3, round 2")))
                .hasSize(2)
                .doesNotHaveDuplicates();
    }

    @Test
    void isLoadedFromTheInstalledFolderWhichNeedNotExist() throws IOException {
        Path plugins = PluginJar.build(folder, "Near", DISTORTION, "bravo.mt.api.align.Distortion", true);
        assertThat(listWithInstalled(plugins)).contains("near: Words stay near");
        assertThat(listWithInstalled(plugins, "--plugins", plugins)).containsOnlyOnce("near: Words stay near");
        assertThat(listWithInstalled(folder.resolve("none")))
                .contains("relative:")
                .doesNotContain("near:");
    }

    private static String listWithInstalled(Path installed, Object... flags) throws IOException {
        ProcessBuilder command = Cli.command(
                Stream.concat(Stream.of("plugins"), Stream.of(flags)).toArray());
        command.environment().merge("BRAVO_JAVA_OPTS", " -Dbravo.plugins=" + installed, String::concat);
        Process process = command.redirectErrorStream(true).start();
        String said = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.onExit().join().exitValue()).as(said).isZero();
        return said;
    }
}
