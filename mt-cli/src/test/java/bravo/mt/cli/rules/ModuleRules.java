package bravo.mt.cli.rules;

import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/** What a module's descriptor may say. Each rule returns its violations. */
final class ModuleRules {
    private static final String OURS = "bravo.mt.";

    /** The libraries that any module may require, and what each of them may require itself. */
    private static final Map<String, Set<String>> LIBRARIES = Map.of(
            "api", Set.of(),
            "words", Set.of(),
            "support", Set.of("api"),
            "io", Set.of("api", "support"));

    /**
     * The framework from the bottom up, and then the ways in. Each may require those before it, and mt-text, which
     * lends them its sentence splitter and its readers of glossaries. Any module that is named nowhere is a plugin
     * module.
     */
    private static final List<String> LAYERS =
            List.of("config", "corpus", "shield", "translator", "report", "cluster", "pipeline", "server", "cli");

    private ModuleRules() {}

    static List<String> wrongArrows(ModuleDescriptor module) {
        return module.requires().stream()
                .map(ModuleDescriptor.Requires::name)
                .filter(name -> name.startsWith(OURS) && !mayRequire(module.name(), name))
                .sorted()
                .map(name -> module.name() + " requires " + name)
                .toList();
    }

    /** Of the plugin modules only mt-text exports anything, and only to the modules above it. */
    static List<String> pluginExports(ModuleDescriptor module) {
        String name = shortName(module.name());
        if (LIBRARIES.containsKey(name) || LAYERS.contains(name) || name.equals("testkit")) {
            return List.of();
        }
        return module.exports().stream()
                .filter(export -> !export.isQualified()
                        || !export.targets().stream().allMatch(target -> mayRequire(target, module.name())))
                .map(export -> module.name() + " exports " + export.source())
                .sorted()
                .toList();
    }

    /** The exports that go to named modules only, each as {@code package to module}. */
    static List<String> qualifiedExports(ModuleDescriptor module) {
        return module.exports().stream()
                .flatMap(export -> export.targets().stream().map(target -> export.source() + " to " + target))
                .sorted()
                .toList();
    }

    /** The packages that anyone may use. */
    static List<String> api(List<ModuleDescriptor> modules) {
        return modules.stream()
                .flatMap(module -> module.exports().stream())
                .filter(export -> !export.isQualified())
                .map(ModuleDescriptor.Exports::source)
                .sorted()
                .toList();
    }

    /** The module path reads the descriptor and the class path the service files, so both must name the same. */
    static List<String> serviceDifferences(ModuleDescriptor module, Path root) throws IOException {
        Map<String, Set<String>> provided = new TreeMap<>();
        module.provides().forEach(each -> provided.put(each.service(), new TreeSet<>(each.providers())));
        Map<String, Set<String>> listed = serviceFiles(root.resolve("META-INF/services"));
        List<String> differences = new ArrayList<>();
        missing(provided, listed).forEach(each -> differences.add("no service file has " + each));
        missing(listed, provided).forEach(each -> differences.add(module.name() + " does not provide " + each));
        return differences;
    }

    private static Stream<String> missing(Map<String, Set<String>> wanted, Map<String, Set<String>> present) {
        return wanted.entrySet().stream()
                .flatMap(service -> service.getValue().stream()
                        .filter(provider -> !present.getOrDefault(service.getKey(), Set.of())
                                .contains(provider))
                        .map(provider -> service.getKey() + " with " + provider));
    }

    private static Map<String, Set<String>> serviceFiles(Path folder) throws IOException {
        Map<String, Set<String>> services = new TreeMap<>();
        if (Files.isDirectory(folder)) {
            try (Stream<Path> files = Files.list(folder)) {
                for (Path file : files.toList()) {
                    List<String> providers = Files.readAllLines(file).stream()
                            .map(line -> line.replaceFirst("#.*", "").strip())
                            .filter(line -> !line.isEmpty())
                            .toList();
                    services.put(file.getFileName().toString(), new TreeSet<>(providers));
                }
            }
        }
        return services;
    }

    private static boolean mayRequire(String module, String other) {
        String from = shortName(module);
        String to = shortName(other);
        if (LIBRARIES.containsKey(from)) {
            return LIBRARIES.get(from).contains(to);
        }
        if (from.equals("testkit")) {
            return to.equals("api");
        }
        int layer = LAYERS.indexOf(from);
        return LIBRARIES.containsKey(to)
                || (layer >= 0 && (to.equals("text") || LAYERS.subList(0, layer).contains(to)));
    }

    private static String shortName(String module) {
        return module.replace(OURS, "");
    }
}
