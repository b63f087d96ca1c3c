package bravo.mt.config.plugin;

import static java.nio.charset.StandardCharsets.UTF_8;

import bravo.mt.api.BadInputException;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.lang.module.FindException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReference;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/**
 * What a user's jar says of itself, read without loading any of its classes.
 *
 * @param services the classes that its service files and its module descriptor register, by the name of their interface
 * @param module empty if it is not fit to be a module, as when it has classes in no package
 */
record PluginJarFile(
        Path path, SortedSet<String> classes, Map<String, Set<String>> services, Optional<ModuleDescriptor> module) {
    private static final String SERVICES = "META-INF/services/";
    private static final String CLASS = ".class";

    /** A class file's major version less the version of Java that it needs. */
    private static final int CLASS_FILE_OFFSET = 44;

    static PluginJarFile read(Path path) throws IOException {
        SortedSet<String> classes = new TreeSet<>();
        Map<String, Set<String>> services = new TreeMap<>();
        try (ZipFile zip = new ZipFile(path.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                String name = entry.getName();
                if (name.equals("module-info.class")) {
                    requireReadable(path, zip, entry);
                } else if (name.endsWith(CLASS)) {
                    classes.add(
                            name.substring(0, name.length() - CLASS.length()).replace('/', '.'));
                } else if (name.startsWith(SERVICES) && !entry.isDirectory()) {
                    services.put(name.substring(SERVICES.length()), new LinkedHashSet<>(namesIn(zip, entry)));
                }
            }
        } catch (ZipException | EOFException e) {
            throw new BadInputException(path + " is cut short or is no jar; build or copy it again", e);
        }
        Optional<ModuleDescriptor> module = moduleAt(path);
        module.ifPresent(descriptor -> descriptor
                .provides()
                .forEach(provides -> services.computeIfAbsent(provides.service(), service -> new LinkedHashSet<>())
                        .addAll(provides.providers())));
        return new PluginJarFile(path, classes, services, module);
    }

    /** The module in a jar or folder; a plain jar gives an automatic one. */
    static Optional<ModuleDescriptor> moduleAt(Path path) {
        try {
            return ModuleFinder.of(path).findAll().stream().findFirst().map(ModuleReference::descriptor);
        } catch (FindException e) {
            return Optional.empty();
        }
    }

    /** The classes that are registered for one interface. */
    Set<String> providersOf(Class<?> service) {
        return services.getOrDefault(service.getName(), Set.of());
    }

    /** Java takes a descriptor that is too new for none, which would hide the jar's plugins without a word. */
    private static void requireReadable(Path path, ZipFile zip, ZipEntry descriptor) throws IOException {
        try (DataInputStream in = new DataInputStream(zip.getInputStream(descriptor))) {
            in.skipNBytes(Integer.BYTES + Short.BYTES);
            int java = in.readUnsignedShort() - CLASS_FILE_OFFSET;
            if (java > Runtime.version().feature()) {
                throw new BadInputException(path + " is built for Java " + java + "; " + PluginFailure.newerJava());
            }
        }
    }

    private static List<String> namesIn(ZipFile zip, ZipEntry serviceFile) throws IOException {
        try (InputStream in = zip.getInputStream(serviceFile)) {
            return new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .map(line -> line.replaceFirst("#.*", "").strip())
                    .filter(line -> !line.isEmpty())
                    .toList();
        }
    }
}
