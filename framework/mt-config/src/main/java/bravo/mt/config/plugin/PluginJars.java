package bravo.mt.config.plugin;

import bravo.mt.api.BadInputException;
import java.io.IOException;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Users' jars, modular or not, on one class path below Bravo. The loader's name lists their folders, and every stack
 * frame carries that name, so that a failure leads back to its jar with no guard around any call.
 */
record PluginJars(List<PluginJarFile> jars, ClassLoader loader) {
    /** The system property that names a folder whose jars are always loaded. The folder need not exist. */
    private static final String INSTALLED = "bravo.plugins";

    private static final String LOADER_NAME = "plugins in ";

    /** The jars in the folders, and the installed ones. */
    static PluginJars withInstalled(List<Path> folders) throws IOException {
        List<Path> given = jarsIn(folders);
        List<Path> all = new ArrayList<>(given);
        String installed = System.getProperty(INSTALLED, "");
        if (!installed.isEmpty() && Files.isDirectory(Path.of(installed))) {
            for (Path jar : jarsIn(List.of(Path.of(installed)))) {
                // A task that travels brings copies of its jars, which may be the installed ones.
                if (!hasCopy(given, jar)) {
                    all.add(jar);
                }
            }
        }
        return open(all);
    }

    /** Whether a frame's code is from a user's jar. */
    static boolean holds(StackTraceElement frame) {
        return String.valueOf(frame.getClassLoaderName()).startsWith(LOADER_NAME);
    }

    /** Opens anew the jars that were loaded together with a frame's code, which {@link #holds} accepts. */
    static PluginJars behind(StackTraceElement frame) throws IOException {
        String folders = frame.getClassLoaderName().substring(LOADER_NAME.length());
        return open(jarsIn(Arrays.stream(folders.split(" ", -1))
                .map(folder -> Path.of(URI.create(folder)))
                .toList()));
    }

    /** The jar from which a class is loaded. */
    Optional<PluginJarFile> holderOf(String className) {
        return jars.stream().filter(jar -> jar.classes().contains(className)).findFirst();
    }

    private static PluginJars open(List<Path> paths) throws IOException {
        ClassLoader bravo = PluginJars.class.getClassLoader();
        if (paths.isEmpty()) {
            return new PluginJars(List.of(), bravo);
        }
        List<PluginJarFile> jars = new ArrayList<>();
        List<URL> urls = new ArrayList<>();
        for (Path path : paths) {
            jars.add(PluginJarFile.read(path));
            urls.add(path.toUri().toURL());
        }
        String name = paths.stream()
                .map(jar -> jar.toUri().resolve(".").toString())
                .distinct()
                .collect(Collectors.joining(" ", LOADER_NAME, ""));
        return new PluginJars(jars, new URLClassLoader(name, urls.toArray(URL[]::new), bravo));
    }

    /** A jar that is reached by two ways counts once. */
    private static List<Path> jarsIn(List<Path> folders) throws IOException {
        Map<Path, Path> jars = new LinkedHashMap<>();
        for (Path folder : folders) {
            if (!Files.exists(folder)) {
                throw new BadInputException("the plugin folder " + folder + " does not exist; check the path");
            }
            // A single jar may stand for a folder, and keeps its name though it is a link.
            Path start = Files.isDirectory(folder) ? folder.toRealPath() : folder.toAbsolutePath();
            try (Stream<Path> files = Files.walk(start, 1, FileVisitOption.FOLLOW_LINKS)) {
                for (Path jar : files.filter(PluginJars::isJar).sorted().toList()) {
                    jars.putIfAbsent(jar.toRealPath(), jar);
                }
            }
        }
        return List.copyOf(jars.values());
    }

    private static boolean isJar(Path file) {
        return file.toString().endsWith(".jar") && !Files.isDirectory(file);
    }

    private static boolean hasCopy(List<Path> jars, Path original) throws IOException {
        for (Path jar : jars) {
            if (Files.mismatch(jar, original) < 0) {
                return true;
            }
        }
        return false;
    }
}
