package bravo.mt.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;

/** Builds a user's jar against mt-api alone. */
final class PluginJar {
    private PluginJar() {}

    /** Compiles one class of the package {@code mine} that provides a service, and returns the jar's folder. */
    static Path build(Path folder, String name, String code, String service, boolean modular) throws IOException {
        Path classes = folder.resolve("classes");
        Path source = Files.writeString(
                Files.createDirectories(folder.resolve("mine")).resolve(name + ".java"), code);
        if (modular) {
            String module = "module mine { requires bravo.mt.api; provides " + service + " with mine." + name + "; }";
            run(
                    "javac",
                    "-p",
                    Cli.LIB,
                    "-d",
                    classes,
                    source,
                    Files.writeString(folder.resolve("module-info.java"), module));
        } else {
            run("javac", "-p", Cli.LIB, "--add-modules", "bravo.mt.api", "-d", classes, source);
            Path services = Files.createDirectories(classes.resolve("META-INF/services"));
            Files.writeString(services.resolve(service), "mine." + name + "\n");
        }
        Path plugins = Files.createDirectory(folder.resolve("plugins"));
        run("jar", "--create", "--file", plugins.resolve("mine.jar"), "-C", classes, ".");
        return plugins;
    }

    private static void run(String tool, Object... arguments) {
        String[] words = Stream.of(arguments).map(Object::toString).toArray(String[]::new);
        assertThat(ToolProvider.findFirst(tool).orElseThrow().run(System.out, System.err, words))
                .isZero();
    }
}
