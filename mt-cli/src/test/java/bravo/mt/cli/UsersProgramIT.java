package bravo.mt.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A user's program that depends on mt-pipeline alone, and has a plugin with the name of a built-in one. */
class UsersProgramIT {
    private static final Pattern DEPENDENCY = Pattern.compile("(?s)<dependency>.*?<artifactId>(.*?)<.*?</dependency>");
    private static final String MODULE = """
            module mine {
                requires bravo.mt.pipeline;
                opens mine to bravo.mt.pipeline;
                provides bravo.mt.api.search.ScorerTrainer with mine.Mine;
            }
            """;
    private static final String MAIN = """
            package mine;
            import bravo.mt.pipeline.*;
            import java.nio.file.Path;
            public class Main {
                public static void main(String[] arguments) throws Exception {
                    Path model = Path.of(arguments[1]);
                    Experiment.of(Path.of(arguments[0])).train(model, new bravo.mt.api.Job() {
                        public int threads() { return 1; }
                        public void note(String message) { System.out.println(message); }
                    });
                    System.out.println(Translator.load(model).explain("le chien", 1).get(0).features().keySet());
                    for (int i = 2; i < arguments.length; i++) {
                        Class.forName(arguments[i]);
                    }
                }
            }
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"--module-path", "--class-path"})
    void getsEveryBuiltInPluginAndItsOwnWithItsSettings(String pathOption) throws IOException {
        String libraries = pipelineJars();
        Path experiment = TinyExperiment.in(folder, "scorers: [{type: length, mark: 7}]");
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                pathOption,
                libraries + File.pathSeparator + compile(libraries)));
        command.addAll(pathOption.equals("--module-path") ? List.of("-m", "mine/mine.Main") : List.of("mine.Main"));
        command.addAll(List.of(experiment.toString(), folder.resolve("model").toString()));
        assertThat(builtInPlugins()).hasSizeGreaterThan(60);
        command.addAll(builtInPlugins());
        assertThat(Cli.run(new ProcessBuilder(command), "").text()).contains("note: the scorer 'length' in ", "mine7");
    }

    private Path compile(String libraries) throws IOException {
        Path classes = folder.resolve("classes");
        Path services = Files.createDirectories(classes.resolve("META-INF/services"));
        Files.writeString(services.resolve(PluginNamesIT.KIND), "mine.Mine\n");
        Stream<Object> arguments = Stream.of(
                "-p",
                libraries,
                "-d",
                classes,
                Files.writeString(folder.resolve("module-info.java"), MODULE),
                Files.writeString(folder.resolve("Mine.java"), PluginNamesIT.SCORER),
                Files.writeString(folder.resolve("Main.java"), MAIN));
        ToolProvider javac = ToolProvider.findFirst("javac").orElseThrow();
        assertThat(javac.run(
                        System.out, System.err, arguments.map(Object::toString).toArray(String[]::new)))
                .isZero();
        return classes;
    }

    /** The classes of all the plugins that the command has. */
    private static List<String> builtInPlugins() {
        return ModuleFinder.of(Cli.LIB).findAll().stream()
                .flatMap(module -> module.descriptor().provides().stream())
                .filter(provides -> provides.service().startsWith("bravo.mt.api."))
                .map(ModuleDescriptor.Provides::providers)
                .flatMap(List::stream)
                .toList();
    }

    /** Those of our jars that Maven gives to a user of mt-pipeline, and all other libraries. */
    private static String pipelineJars() throws IOException {
        Set<String> artifacts = new TreeSet<>();
        addWithDependencies("mt-pipeline", artifacts);
        try (Stream<Path> jars = Files.list(Cli.LIB)) {
            return jars.filter(jar -> {
                        String artifact = jar.getFileName().toString().replaceFirst("-\\d.*", "");
                        return !artifact.startsWith("mt-") || artifacts.contains(artifact);
                    })
                    .map(Path::toString)
                    .collect(Collectors.joining(File.pathSeparator));
        }
    }

    private static void addWithDependencies(String artifact, Set<String> found) throws IOException {
        if (!artifact.startsWith("mt-") || !found.add(artifact)) {
            return;
        }
        Path pom = Stream.of("..", "../framework", "../plugins")
                .map(parent -> Path.of(parent, artifact, "pom.xml"))
                .filter(Files::exists)
                .findFirst()
                .orElseThrow();
        Matcher dependency = DEPENDENCY.matcher(Files.readString(pom));
        while (dependency.find()) {
            if (!dependency.group().matches("(?s).*<(scope>(test|provided)|optional>true).*")) {
                addWithDependencies(dependency.group(1), found);
            }
        }
    }
}
