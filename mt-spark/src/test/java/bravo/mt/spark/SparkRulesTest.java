package bravo.mt.spark;

import static org.assertj.core.api.Assertions.assertThat;

import bravo.mt.support.AtomicFiles;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The rules of mt-cli's package {@code rules} for this module, which is built later and has no descriptor. */
class SparkRulesTest {
    private static String code;
    private static String offender;

    static final class Offender {
        static int calls;

        private Offender() {}

        static void offend(ObjectOutputStream out, Path file) throws IOException {
            AtomicFiles.delete(file);
            out.writeObject(file);
            Runtime.getRuntime().exit(calls);
        }
    }

    @BeforeAll
    static void disassemble() throws IOException {
        List<String> names;
        try (Stream<Path> sources = Files.list(Path.of("src/main/java/bravo/mt/spark"))) {
            names = sources.map(file -> file.getFileName().toString()).toList();
        }
        assertThat(names).as("one package, which can have no cycle").allMatch(name -> name.endsWith(".java"));
        code = bytecode(names.stream()
                .filter(name -> !name.startsWith("package-info"))
                .flatMap(name -> Stream.of(
                        load("bravo.mt.spark." + name.replace(".java", "")).getNestMembers())));
        offender = bytecode(Stream.of(Offender.class));
    }

    /** Spark has no other place than a static field for what an executor's threads share from one task to the next. */
    @Test
    void theOnlyStaticStateIsTheTableOfOpenTasks() {
        String field = "(?m)(?<=^  (?:private |public )?static )"
                + "(?!final (int|long|double|boolean|java.lang.String|java.util.regex.Pattern) )[^(){}\\n]+(?=;$)";
        assertThat(find(field, offender)).containsExactly("int calls");
        assertThat(find(field, code))
                .containsExactly("final java.util.Map<java.lang.Long, bravo.mt.spark.OpenTask> OPEN");
    }

    /** Checkstyle refuses the usual ways to print and to exit here. */
    @Test
    void nothingEndsTheProcess() {
        String use = "java/lang/(System|Runtime)\\.(exit|halt)";
        assertThat(find(use, offender)).containsExactly("java/lang/Runtime.exit");
        assertThat(find(use, code)).isEmpty();
    }

    /** Spark serializes the closures that it sends, and those are never stored. */
    @Test
    void nothingIsStoredByJavasSerialization() {
        String use = "java/io/Object(In|Out)putStream|saveAsObjectFile|objectFile";
        assertThat(find(use, offender)).containsExactly("java/io/ObjectOutputStream");
        assertThat(find(use, code)).isEmpty();
    }

    /** On the module path, mt-spark is let into no other package. */
    @Test
    void onlyTheApiAndThePipelinesPackageForSparkAreUsed() {
        String use = "bravo/mt/(?!api/|spark/|cluster/spark/)[\\w/]+";
        assertThat(find(use, offender)).containsExactly("bravo/mt/support/AtomicFiles");
        assertThat(find(use, code)).isEmpty();
    }

    private static List<String> find(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(MatchResult::group)
                .distinct()
                .sorted()
                .toList();
    }

    private static Class<?> load(String name) {
        try {
            return Class.forName(name, false, SparkRulesTest.class.getClassLoader());
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException(e);
        }
    }

    private static String bytecode(Stream<Class<?>> types) {
        Stream<String> files =
                types.map(type -> type.getResource("/" + type.getName().replace('.', '/') + ".class")
                        .toString());
        String[] arguments = Stream.concat(Stream.of("-p", "-v"), files).toArray(String[]::new);
        StringWriter text = new StringWriter();
        PrintWriter out = new PrintWriter(text);
        assertThat(ToolProvider.findFirst("javap").orElseThrow().run(out, out, arguments))
                .as("%s", text)
                .isZero();
        // Where a class file lies says nothing of its code.
        return text.toString().replace("\r", "").replaceAll("(?m)^Classfile .*", "");
    }
}
