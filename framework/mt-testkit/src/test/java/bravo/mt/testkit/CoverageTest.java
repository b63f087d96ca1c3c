package bravo.mt.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Reads the sources of the other modules, since the kit depends on none of them. */
class CoverageTest {
    private static final Path ROOT = Path.of("../..");

    @Test
    void everyKindHasAContract() throws IOException {
        List<String> kinds = kinds();
        assertThat(kinds).contains("Metric", "Runner");
        assertThat(contracts().keySet()).containsExactlyInAnyOrderElementsOf(kinds);
    }

    @Test
    void everyModuleRunsTheContractOnAllThatItProvides() throws IOException {
        Map<String, String> contracts = contracts();
        List<String> covered = new ArrayList<>();
        List<String> missed = new ArrayList<>();
        for (Path module : modules()) {
            for (Path services : list(module.resolve("src/main/resources/META-INF/services"))) {
                String kind = services.getFileName().toString().replaceAll(".*\\.", "");
                if (contracts.containsKey(kind)) {
                    // Only mt-spark can connect mt-cluster's Spark runner, so it tests the runners.
                    boolean runners = module.endsWith("mt-cluster") && kind.equals("Runner");
                    Path tests = (runners ? ROOT.resolve("mt-spark") : module).resolve("src/test/java");
                    boolean found = sources(tests).stream()
                            .anyMatch(test -> test.contains(" extends " + contracts.get(kind) + " ")
                                    && (test.contains("@ParameterizedClass") || test.contains("@Nested"))
                                    && test.contains("ServiceLoader.load(" + kind + ".class).stream()"));
                    (found ? covered : missed).add(module.getFileName() + ": " + kind);
                }
            }
        }
        assertThat(covered).contains("mt-eval: Metric");
        assertThat(missed)
                .as("kinds that a module provides with no test like mt-eval's MetricContractTest")
                .isEmpty();
    }

    private static List<Path> modules() throws IOException {
        List<Path> modules = new ArrayList<>();
        for (String group : List.of("", "framework", "plugins")) {
            modules.addAll(list(ROOT.resolve(group)));
        }
        return modules;
    }

    private static List<String> kinds() throws IOException {
        return matches(ROOT.resolve("mt-api"), "(?s)\n@Kind\\(.*?interface (\\w+)")
                .map(kind -> kind.group(1))
                .toList();
    }

    /** The name of each kind's contract. */
    private static Map<String, String> contracts() throws IOException {
        return matches(Path.of(""), "public abstract class (\\w+) extends \\w+Contract<(\\w+)")
                .collect(Collectors.toMap(contract -> contract.group(2), contract -> contract.group(1)));
    }

    private static Stream<Matcher> matches(Path module, String pattern) throws IOException {
        return sources(module.resolve("src/main/java")).stream()
                .map(Pattern.compile(pattern)::matcher)
                .filter(Matcher::find);
    }

    private static List<String> sources(Path folder) throws IOException {
        List<String> sources = new ArrayList<>();
        for (Path each : list(folder)) {
            sources.addAll(each.toString().endsWith(".java") ? List.of(Files.readString(each)) : sources(each));
        }
        return sources;
    }

    private static List<Path> list(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.toList();
        }
    }
}
