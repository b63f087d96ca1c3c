package bravo.mt.cli.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each test first shows on an offender that its rule can fail, and then holds the product to it. */
class ModuleRulesIT {
    @Test
    void arrowsRunDownOnlyAndNeverBetweenPluginModules() throws IOException {
        assertThat(ModuleRules.wrongArrows(
                        module("api").requires("bravo.mt.pipeline").build()))
                .containsExactly("bravo.mt.api requires bravo.mt.pipeline");
        assertThat(ModuleRules.wrongArrows(module("phrase")
                        .requires("bravo.mt.api")
                        .requires("bravo.mt.ibm")
                        .build()))
                .containsExactly("bravo.mt.phrase requires bravo.mt.ibm");
        assertThat(ModuleRules.wrongArrows(
                        module("pipeline").requires("bravo.mt.decoder").build()))
                .containsExactly("bravo.mt.pipeline requires bravo.mt.decoder");

        assertThat(modules())
                .hasSizeGreaterThan(10)
                .flatMap(ModuleRules::wrongArrows)
                .isEmpty();
    }

    @Test
    void pluginModulesExportNothingToUsersOrToOneAnother() throws IOException {
        ModuleDescriptor offender = module("text")
                .exports("all")
                .exports("sideways", Set.of("bravo.mt.ibm"))
                .exports("up", Set.of("bravo.mt.pipeline"))
                .build();
        assertThat(ModuleRules.pluginExports(offender))
                .containsExactly("bravo.mt.text exports all", "bravo.mt.text exports sideways");

        assertThat(modules()).flatMap(ModuleRules::pluginExports).isEmpty();
    }

    @Test
    void whatIsNoApiInTheApiModuleGoesToTheSupportModuleAlone() throws IOException {
        assertThat(modules())
                .filteredOn(module -> module.name().equals("bravo.mt.api"))
                .flatMap(ModuleRules::qualifiedExports)
                .containsExactly("bravo.mt.internal to bravo.mt.support");
    }

    @Test
    void onlyThePromisedPackagesAreExported() throws IOException {
        ModuleDescriptor offender = module("server")
                .exports("leak")
                .exports("kept", Set.of("bravo.mt.cli"))
                .build();
        assertThat(ModuleRules.api(List.of(offender))).containsExactly("leak");

        assertThat(ModuleRules.api(modules()))
                .containsExactly(
                        "bravo.mt.api",
                        "bravo.mt.api.align",
                        "bravo.mt.api.corpus",
                        "bravo.mt.api.document",
                        "bravo.mt.api.eval",
                        "bravo.mt.api.forms",
                        "bravo.mt.api.glossary",
                        "bravo.mt.api.lm",
                        "bravo.mt.api.memory",
                        "bravo.mt.api.search",
                        "bravo.mt.api.shard",
                        "bravo.mt.api.store",
                        "bravo.mt.api.text",
                        "bravo.mt.api.tune",
                        "bravo.mt.pipeline",
                        "bravo.mt.testkit");
    }

    @Test
    void descriptorsAgreeWithTheServiceFiles(@TempDir Path folder) throws IOException {
        Path services = Files.createDirectories(folder.resolve("META-INF/services"));
        Files.writeString(services.resolve("a.Kind"), "# Two of them\nb.Both\nb.Listed\n");
        ModuleDescriptor offender =
                module("lm").provides("a.Kind", List.of("b.Both", "b.Provided")).build();
        assertThat(ModuleRules.serviceDifferences(offender, folder))
                .containsExactly(
                        "no service file has a.Kind with b.Provided",
                        "bravo.mt.lm does not provide a.Kind with b.Listed");

        for (Path jar : Product.jars()) {
            try (FileSystem zip = FileSystems.newFileSystem(jar)) {
                assertThat(ModuleRules.serviceDifferences(Product.moduleIn(jar), zip.getPath("/")))
                        .isEmpty();
            }
        }
    }

    private static List<ModuleDescriptor> modules() throws IOException {
        List<ModuleDescriptor> modules = new ArrayList<>(Product.modules());
        modules.add(testkit());
        return modules;
    }

    /** The kit is not packaged with the command, so its descriptor is read from its source. */
    private static ModuleDescriptor testkit() throws IOException {
        ModuleDescriptor.Builder kit = module("testkit");
        Pattern.compile("(requires|exports) (?:static |transitive )*([\\w.]+);")
                .matcher(Files.readString(Path.of("../framework/mt-testkit/src/main/java/module-info.java")))
                .results()
                .forEach(line -> {
                    if (line.group(1).equals("requires")) {
                        kit.requires(line.group(2));
                    } else {
                        kit.exports(line.group(2));
                    }
                });
        return kit.build();
    }

    private static ModuleDescriptor.Builder module(String name) {
        return ModuleDescriptor.newModule("bravo.mt." + name);
    }
}
