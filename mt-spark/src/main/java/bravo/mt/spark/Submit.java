package bravo.mt.spark;

import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.util.ChildFirstURLClassLoader;

/** The main class of the jar for spark-submit. It runs the command from the jars within, ahead of Spark's libraries. */
public final class Submit {
    static final String JAR = "bravo-spark.jar";

    private Submit() {}

    public static void main(String[] arguments) throws IOException, URISyntaxException, ReflectiveOperationException {
        Path self = Path.of(
                Submit.class.getProtectionDomain().getCodeSource().getLocation().toURI());
        URLClassLoader loader = new ChildFirstURLClassLoader(unpack(self), Submit.class.getClassLoader());
        Thread.currentThread().setContextClassLoader(loader);
        loader.loadClass("bravo.mt.cli.Bravo").getMethod("main", String[].class).invoke(null, (Object) arguments);
    }

    private static URL[] unpack(Path jar) throws IOException {
        Path folder = Files.createTempDirectory("bravo-lib-");
        folder.toFile().deleteOnExit();
        List<URL> jars = new ArrayList<>();
        try (FileSystem zip = FileSystems.newFileSystem(jar);
                Stream<Path> entries = Files.list(zip.getPath("lib"))) {
            for (Path entry : entries.sorted().toList()) {
                Path copy = Files.copy(entry, folder.resolve(String.valueOf(entry.getFileName())));
                copy.toFile().deleteOnExit();
                jars.add(copy.toUri().toURL());
            }
        }
        return jars.toArray(URL[]::new);
    }
}
