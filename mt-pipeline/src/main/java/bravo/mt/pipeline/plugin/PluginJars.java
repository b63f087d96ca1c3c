package bravo.mt.pipeline.plugin;

import bravo.mt.api.BadInputException;
import java.io.IOException;
import java.lang.module.Configuration;
import java.lang.module.FindException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReference;
import java.lang.module.ResolutionException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import java.util.zip.ZipException;

/** Loads users' jars: modules go into a layer of their own, and plain jars onto a class path below it. */
final class PluginJars {
    private PluginJars() {}

    /** A loader that sees Bravo and the jars in the folders. */
    static ClassLoader loader(List<Path> folders) throws IOException {
        ClassLoader bravo = PluginJars.class.getClassLoader();
        List<Path> jars = new ArrayList<>();
        for (Path folder : folders) {
            jars.addAll(jarsIn(folder));
        }
        if (jars.isEmpty()) {
            return bravo;
        }
        ClassLoader parent = PluginJars.class.getModule().isNamed() ? takeModules(jars, bravo) : bravo;
        URL[] urls = new URL[jars.size()];
        for (int i = 0; i < urls.length; i++) {
            urls[i] = jars.get(i).toUri().toURL();
        }
        return new URLClassLoader(urls, parent);
    }

    private static List<Path> jarsIn(Path folder) throws IOException {
        if (!Files.exists(folder)) {
            throw new BadInputException("the plugin folder " + folder + " does not exist; check the path");
        }
        List<Path> jars;
        try (Stream<Path> files = Files.walk(folder, 1, FileVisitOption.FOLLOW_LINKS)) {
            jars = files.filter(file -> file.toString().endsWith(".jar"))
                    .sorted()
                    .toList();
        }
        for (Path jar : jars) {
            try {
                new JarFile(jar.toFile()).close();
            } catch (ZipException e) {
                throw new BadInputException(jar + " is cut short or is no jar; build or copy it again", e);
            }
        }
        return jars;
    }

    /** Defines the modules among the jars, with what they require, and removes them from the list. */
    private static ClassLoader takeModules(List<Path> jars, ClassLoader parent) {
        Map<String, Path> named = new TreeMap<>();
        Set<String> roots = new TreeSet<>();
        ModuleLayer bravo = PluginJars.class.getModule().getLayer();
        for (Path jar : jars) {
            descriptorOf(jar).ifPresent(module -> {
                if (bravo.findModule(module.name()).isEmpty() && !module.isAutomatic()) {
                    roots.add(module.name());
                }
                Path twin = named.put(module.name(), jar);
                if (twin != null && roots.contains(module.name())) {
                    throw new BadInputException(twin + " and " + jar + " are the same module; remove one");
                }
            });
        }
        if (roots.isEmpty()) {
            return parent;
        }
        try {
            ModuleFinder finder = ModuleFinder.of(named.values().toArray(Path[]::new));
            Configuration configuration = bravo.configuration().resolve(ModuleFinder.of(), finder, roots);
            ModuleLayer.Controller layer =
                    ModuleLayer.defineModulesWithOneLoader(configuration, List.of(bravo), parent);
            for (Module module : layer.layer().modules()) {
                jars.remove(named.get(module.getName()));
                module.getPackages().forEach(name -> layer.addOpens(module, name, PluginJars.class.getModule()));
            }
            return layer.layer().findLoader(roots.iterator().next());
        } catch (FindException | ResolutionException | LayerInstantiationException e) {
            throw new BadInputException(
                    "the plugin jars cannot be loaded: " + e.getMessage() + "; put what they require beside them", e);
        }
    }

    private static Optional<ModuleDescriptor> descriptorOf(Path jar) {
        try {
            return ModuleFinder.of(jar).findAll().stream().findFirst().map(ModuleReference::descriptor);
        } catch (FindException e) {
            // A plain jar need not be fit to be a module: it may have classes in no package.
            return Optional.empty();
        }
    }
}
