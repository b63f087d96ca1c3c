package bravo.mt.cluster.spark;

import bravo.mt.config.plugin.PluginCatalog;
import java.io.File;
import java.net.URI;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The jars that another machine needs. */
public final class RequiredJars {
    private RequiredJars() {}

    /** Bravo's own jars, with the libraries that they use and the jar of the connector. */
    public static List<Path> ofBravo(SparkRunner.Connector connector) {
        ModuleLayer layer = RequiredJars.class.getModule().getLayer();
        Stream<Path> all;
        if (layer != null) {
            all = layer.configuration().modules().stream()
                    .flatMap(module -> module.reference().location().stream())
                    .filter(location -> location.getScheme().equals("file"))
                    .map(Path::of);
        } else if (RequiredJars.class.getClassLoader() instanceof URLClassLoader loader) {
            all = pathsOf(loader);
        } else {
            all = Arrays.stream(System.getProperty("java.class.path", "").split(File.pathSeparator, -1))
                    .map(Path::of);
        }
        return Stream.concat(all, Stream.of(PluginCatalog.originOf(connector.getClass())))
                .filter(path -> path.toString().endsWith(".jar"))
                .map(path -> path.toAbsolutePath().normalize())
                .distinct()
                .sorted()
                .toList();
    }

    /** The user's jars behind a loader, in the order in which it searches them; none if it is Bravo's own. */
    public static List<Path> ofUser(@Nullable ClassLoader loader) {
        return loader != RequiredJars.class.getClassLoader() && loader instanceof URLClassLoader jars
                ? pathsOf(jars).toList()
                : List.of();
    }

    private static Stream<Path> pathsOf(URLClassLoader loader) {
        return Arrays.stream(loader.getURLs()).map(url -> Path.of(URI.create(url.toString())));
    }
}
