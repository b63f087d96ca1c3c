package bravo.mt.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;

/** Builds a user's jar against mt-api alone. */
final class PluginJar {
    private PluginJar() {}

    /** Compiles one class of the package {@code mine} that provides a service, and returns the jar's folder. */
    static Path build(Path folder, String name, String code, String service, boolean modular) throws IOException {
        return build(folder, name, code, service, modular, api());
    }

    /** The same against some other mt-api. */
    static Path build(Path folder, String name, String code, String service, boolean modular, Path api)
            throws IOException {
        Path classes = folder.resolve("classes");
        Path source = write(folder.resolve("mine").resolve(name + ".java"), code);
        if (modular) {
            String module = "module mine { requires bravo.mt.api; provides " + service + " with mine." + name + "; }";
            String path = api + File.pathSeparator + library("jspecify");
            run("javac", "-p", path, "-d", classes, source, write(folder.resolve("module-info.java"), module));
        } else {
            run("javac", "-proc:none", "-cp", api, "-d", classes, source);
            write(classes.resolve("META-INF/services").resolve(service), "# A comment\nmine." + name + "\n");
        }
        Path plugins = Files.createDirectory(folder.resolve("plugins"));
        run("jar", "--create", "--file", plugins.resolve("mine.jar"), "-C", classes, ".");
        return plugins;
    }

    /** A copy of mt-api with another version, and with some public types replaced or added, given as source. */
    static Path otherApi(Path folder, String version, String... types) throws IOException {
        Path jar = Files.copy(api(), Files.createDirectories(folder).resolve("other-api.jar"));
        Path classes = Files.createDirectory(folder.resolve("api-classes"));
        List<Object> arguments = new ArrayList<>(List.of("-proc:none", "-cp", api(), "-d", classes));
        for (String type : types) {
            String name = type.replaceFirst("(?s).*?public (?:interface|class) (\\w+).*", "$1");
            arguments.add(write(folder.resolve("api").resolve(name + ".java"), type));
        }
        if (types.length > 0) {
            run("javac", arguments.toArray());
        }
        run("jar", "--update", "--file", jar, "--module-version", version, "-C", classes, ".");
        return jar;
    }

    /** Changes one entry of the jar in a folder. */
    static void change(Path plugins, String entry, UnaryOperator<byte[]> change) throws IOException {
        try (FileSystem jar = FileSystems.newFileSystem(plugins.resolve("mine.jar"))) {
            Files.write(jar.getPath(entry), change.apply(Files.readAllBytes(jar.getPath(entry))));
        }
    }

    private static Path api() throws IOException {
        return library("mt-api");
    }

    private static Path library(String name) throws IOException {
        try (Stream<Path> jars = Files.list(Cli.LIB)) {
            return jars.filter(jar -> jar.getFileName().toString().startsWith(name + "-"))
                    .findFirst()
                    .orElseThrow();
        }
    }

    private static Path write(Path file, String text) throws IOException {
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }

    private static void run(String tool, Object... arguments) {
        String[] words = Stream.of(arguments).map(Object::toString).toArray(String[]::new);
        assertThat(ToolProvider.findFirst(tool).orElseThrow().run(System.out, System.err, words))
                .isZero();
    }
}
