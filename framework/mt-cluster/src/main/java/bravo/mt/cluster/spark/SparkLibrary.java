package bravo.mt.cluster.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import bravo.mt.api.BadInputException;
import bravo.mt.api.Job;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;

/** Finds mt-spark: on Bravo's own class path, as under spark-submit, or else in a folder with Spark's jars. */
final class SparkLibrary {
    private static final String FOLDER = "BRAVO_SPARK_LIB";
    private static final String BUILD = "BRAVO_SPARK_BUILD";

    private SparkLibrary() {}

    static SparkRunner.Connector load(Job job) throws IOException {
        Module cluster = SparkLibrary.class.getModule();
        cluster.addUses(SparkRunner.Connector.class);
        Optional<SparkRunner.Connector> present = find(SparkLibrary.class.getClassLoader());
        if (present.isPresent()) {
            return present.get();
        }
        build(job);
        ClassLoader loader = new OwnJarsFirst(jars());
        cluster.addExports(SparkLibrary.class.getPackageName(), loader.getUnnamedModule());
        return find(loader)
                .orElseThrow(() -> new BadInputException("Spark is not installed; run ./bravo in a checkout, which"
                        + " fetches it, or run mt-spark/build there and set " + FOLDER + " to mt-spark/target/lib"));
    }

    private static Optional<SparkRunner.Connector> find(ClassLoader loader) {
        return ServiceLoader.load(SparkRunner.Connector.class, loader).findFirst();
    }

    /** In a checkout, ./bravo names a script that builds mt-spark unless it is up to date. */
    private static void build(Job job) throws IOException {
        String script = System.getenv(BUILD);
        if (script == null) {
            return;
        }
        Process build = new ProcessBuilder(script).redirectErrorStream(true).start();
        try (var said = build.inputReader(UTF_8)) {
            said.lines().forEach(job::note);
            if (build.waitFor() != 0) {
                throw new BadInputException(
                        "Spark could not be fetched and built; mend the fault above, and run " + script);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("interrupted while building mt-spark");
        }
    }

    private static URL[] jars() throws IOException {
        String folder = System.getenv(FOLDER);
        List<URL> jars = new ArrayList<>();
        if (folder != null && Files.isDirectory(Path.of(folder))) {
            try (DirectoryStream<Path> files = Files.newDirectoryStream(Path.of(folder), "*.jar")) {
                for (Path jar : files) {
                    jars.add(jar.toUri().toURL());
                }
            }
        }
        return jars.stream().sorted(Comparator.comparing(URL::getPath)).toArray(URL[]::new);
    }

    /** Gives Spark its own Jackson, logging and so on. Only Bravo's classes are shared with it. */
    private static final class OwnJarsFirst extends URLClassLoader {
        OwnJarsFirst(URL[] jars) {
            super("spark", jars, getPlatformClassLoader());
        }

        @Override
        protected synchronized Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            Class<?> loaded = findLoadedClass(name);
            if (loaded != null) {
                return loaded;
            }
            if (name.startsWith("bravo.mt.") && !name.startsWith("bravo.mt.spark.")) {
                return SparkLibrary.class.getClassLoader().loadClass(name);
            }
            try {
                Class<?> outer = getParent().loadClass(name);
                // The platform's loader also answers for the modules on Bravo's module path.
                if (outer.getClassLoader() != getSystemClassLoader()) {
                    return outer;
                }
            } catch (ClassNotFoundException e) {
                return findClass(name);
            }
            return findClass(name);
        }
    }
}
