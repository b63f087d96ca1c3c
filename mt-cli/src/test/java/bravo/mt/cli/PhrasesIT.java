package bravo.mt.cli;

import static bravo.mt.cli.Cli.bravo;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PhrasesIT {
    @TempDir
    Path folder;

    @Test
    void anExportedTableIsImportedFromAGzippedFileAndTranslates() throws IOException {
        Path experiment = TinyExperiment.in(folder);
        Path trained = folder.resolve("trained");
        bravo("run", experiment, "--out", trained, "--set", "engines=[{type: phrase}]", "--set", "decoder=cube")
                .text();
        String table = bravo("phrases", "export", "--model", trained).text();
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(folder.resolve("table.gz")))) {
            out.write(table.getBytes(StandardCharsets.UTF_8));
        }
        Path imported = folder.resolve("imported");
        bravo(
                        "run",
                        experiment,
                        "--out",
                        imported,
                        "--set",
                        "engines=[{type: moses-table, path: table.gz}]",
                        "--set",
                        "decoder=cube")
                .text();
        Files.delete(folder.resolve("table.gz"));

        assertThat(bravo("phrases", "export", "--model", imported).lines())
                .hasSameSizeAs(table.lines().toList());
        assertThat(Cli.piped("et\n", "translate", "--model", imported).text()).isEqualToIgnoringCase("and\n");
        assertThat(bravo("phrases", "export", "--model", imported, "--reordering")
                        .refusal())
                .contains("without a reordering table");
    }
}
