package bravo.mt.cli.rules;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarFile;
import java.util.stream.Stream;

/** Bravo's jars as they are packaged. mt-spark is built after them, and has its own test of the rules. */
final class Product {
    private Product() {}

    static List<Path> jars() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("target/lib"))) {
            return files.filter(jar -> jar.getFileName().toString().startsWith("mt-"))
                    .sorted()
                    .toList();
        }
    }

    static List<ModuleDescriptor> modules() throws IOException {
        return jars().stream().map(Product::moduleIn).toList();
    }

    static ModuleDescriptor moduleIn(Path jar) {
        return ModuleFinder.of(jar).findAll().iterator().next().descriptor();
    }

    static JavaClasses classes() throws IOException {
        List<JarFile> open = new ArrayList<>();
        try {
            for (Path jar : jars()) {
                open.add(new JarFile(jar.toFile()));
            }
            return new ClassFileImporter().importJars(open);
        } finally {
            for (JarFile jar : open) {
                jar.close();
            }
        }
    }

    /** The folders of the main sources. */
    static List<Path> sources() throws IOException {
        try (Stream<Path> modules = Files.walk(Path.of(".."), 2)) {
            return modules.filter(module -> module.getFileName().toString().startsWith("mt-"))
                    .map(module -> module.resolve("src/main/java"))
                    .filter(Files::isDirectory)
                    .toList();
        }
    }
}
