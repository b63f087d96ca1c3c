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

    /** What a module may require of Bravo. The pipeline knows mt-text, whose readers every command needs. */
    private static final Map<String, Set<String>> ARROWS = Map.of(
            "api", Set.of(),
            "words", Set.of(),
            "testkit", Set.of("api"),
            "pipeline", Set.of("api", "words", "text"),
            "server", Set.of("api", "text", "pipeline"),
            "cli", Set.of("api", "text", "pipeline", "server"));

    /** Any module that is not named above is a plugin module. */
    private static final Set<String> PLUGIN_ARROWS = Set.of("api", "words");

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
        if (ARROWS.containsKey(shortName(module.name()))) {
            return List.of();
        }
        return module.exports().stream()
                .filter(export -> !export.isQualified()
                        || !export.targets().stream().allMatch(target -> mayRequire(target, module.name())))
                .map(export -> module.name() + " exports " + export.source())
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
        return ARROWS.getOrDefault(shortName(module), PLUGIN_ARROWS).contains(shortName(other));
    }

    private static String shortName(String module) {
        return module.replace(OURS, "");
    }
}
