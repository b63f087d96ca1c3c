package bravo.mt.cli.stored;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Whatever a release stored opens in every later one, and gives the same result. */
class FixturesIT {
    @BeforeAll
    static void writeMissingFixturesIfAsked(@TempDir Path scratch) throws IOException {
        if (System.getenv("BRAVO_WRITE_FIXTURES") != null) {
            Fixture.writeMissing(scratch);
        }
    }

    @TestFactory
    Stream<DynamicTest> eachFixtureGivesTheResultThatItGaveWhenItWasStored(@TempDir Path scratch) {
        return Fixture.all().stream()
                .map(fixture -> DynamicTest.dynamicTest(fixture.name(), () -> {
                    Path copy = fixture.unpack(scratch.resolve(fixture.name()));
                    assertThat(fixture.kind().read(copy)).containsExactlyElementsOf(fixture.expected());
                }));
    }

    @Test
    void everyKeptFormatHasAFixtureOfItsPresentVersion() throws IOException {
        assertThat(Fixture.formats())
                .as("docs/develop/stored-files.md says how to write a fixture")
                .containsAll(Formats.kept());
    }

    @Test
    void noFormatThatAFixtureHoldsIsGoneOrPassesForACache() throws IOException {
        assertThat(Formats.kept().stream().map(Formats::nameOf))
                .containsAll(Fixture.formats().stream().map(Formats::nameOf).toList());
    }

    /** The example engine reads these lists when a model opens, so they are part of what a stored model means. */
    @Test
    void theWordListsThatStoredModelsRelyOnAreUnchanged() throws IOException {
        Map<String, Long> checksums = new TreeMap<>();
        for (String name : List.of("example/align/minor-words", "words/function-words")) {
            try (InputStream in = getClass().getResourceAsStream("/bravo/mt/" + name + ".properties")) {
                CRC32 checksum = new CRC32();
                new String(in.readAllBytes(), UTF_8)
                        .lines()
                        .filter(line -> !line.startsWith("#"))
                        .forEach(line -> checksum.update(line.getBytes(UTF_8)));
                checksums.put(name, checksum.getValue());
            }
        }
        assertThat(checksums)
                .isEqualTo(Map.of("example/align/minor-words", 2208886453L, "words/function-words", 2921684191L));
    }

    @Test
    void theDocsDescribeEveryFormat() throws IOException {
        assertThat(Files.readString(Path.of("../docs/develop/stored-files.md")))
                .contains(Formats.declared().stream()
                        .map(format -> "`" + Formats.nameOf(format) + "`")
                        .toList());
    }
}
