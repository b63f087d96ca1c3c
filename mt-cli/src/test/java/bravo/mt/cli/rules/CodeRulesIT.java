package bravo.mt.cli.rules;

import static org.assertj.core.api.Assertions.assertThat;

import bravo.mt.cli.rules.offending.Offender;
import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;

/** Each test first shows on an offender that its rule can fail, and then holds the product to it. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class CodeRulesIT {
    private JavaClasses product;
    private JavaClasses offenders;

    @BeforeAll
    void importClasses() throws IOException {
        // The rules need only the names of other people's classes, and reading those takes most of the time.
        ArchConfiguration.get().setResolveMissingDependenciesFromClassPath(false);
        product = Product.classes();
        offenders = new ClassFileImporter().importPackagesOf(Offender.class);
        assertThat(product).hasSizeGreaterThan(1000);
    }

    @Test
    void packagesFormNoCycle() {
        assertThat(CodeRules.cycles(offenders)).singleElement().asString().contains("offending.inner");

        assertThat(CodeRules.cycles(product)).isEmpty();
    }

    @Test
    void theApiShowsOnlyJavasTypesAndItsOwn() throws IOException {
        assertThat(CodeRules.foreignTypesIn(List.of(Offender.class.getPackageName()), offenders))
                .containsExactly(
                        "Offender shows bravo.mt.cli.rules.offending.inner.Accomplice",
                        "Offender shows picocli.CommandLine");

        assertThat(CodeRules.foreignTypesIn(ModuleRules.api(Product.modules()), product))
                .isEmpty();
    }

    @Test
    void thereIsNoStaticMutableState() throws IOException {
        assertThat(new StaticState(List.of(Path.of("src/test/java"))).in(offenders))
                .containsExactly(
                        "Offender.ATOMIC",
                        "Offender.CACHE",
                        "Offender.FILLED",
                        "Offender.HOLDER",
                        "Offender.NESTED",
                        "Offender.SHOWN",
                        "Offender.WRITTEN",
                        "Offender.calls");

        assertThat(new StaticState(Product.sources()).in(product)).isEmpty();
    }

    @Test
    void nothingBelowTheCommandsExitsOrPrints() {
        assertThat(CodeRules.exitsAndPrinting(offenders.stream()))
                .containsExactly(
                        "Offender uses java.io.IOException.printStackTrace",
                        "Offender uses java.lang.Runtime.halt",
                        "Offender uses java.lang.System.exit",
                        "Offender uses java.lang.System.out");

        assertThat(CodeRules.exitsAndPrinting(
                        product.stream().filter(type -> !type.getName().startsWith("bravo.mt.cli."))))
                .isEmpty();
    }

    @Test
    void nothingIsStoredByJavasSerialization() {
        assertThat(CodeRules.serialization(offenders)).containsExactly("Offender uses java.io.ObjectOutputStream");

        assertThat(CodeRules.serialization(product)).isEmpty();
    }
}
