package bravo.mt.translator.glossary;

import bravo.mt.api.BadInputException;
import bravo.mt.support.AtomicFiles;
import bravo.mt.text.format.GlossaryRow;
import bravo.mt.text.format.table.GlossaryTable;
import bravo.mt.text.format.xml.TbxWriter;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;

/** The forms that a glossary's file takes. */
public enum GlossaryFormat {
    TSV,
    CSV,
    TBX;

    /** The format that a file's ending names. */
    public static GlossaryFormat of(Path file) {
        return Stream.of(values())
                .filter(format -> file.toString().toUpperCase(Locale.ROOT).endsWith("." + format))
                .findFirst()
                .orElseThrow(() ->
                        new BadInputException(file + " names no format of glossary; end it in .tsv, .csv or .tbx"));
    }

    /** Writes a file, whole or not at all. */
    public void write(ExtractedGlossary glossary, Path file) throws IOException {
        AtomicFiles.writeFile(file, temporary -> {
            try (Writer out = Files.newBufferedWriter(temporary)) {
                write(glossary, out);
            }
        });
    }

    /** Writes to a stream, which stays open. */
    public void write(ExtractedGlossary glossary, Writer out) throws IOException {
        switch (this) {
            case TSV -> {
                for (GlossaryRow row : glossary.rows()) {
                    out.append(GlossaryTable.tsv(row)).append('\n');
                }
            }
            case CSV -> GlossaryTable.writeCsv(glossary.rows(), glossary.languages(), out);
            case TBX -> TbxWriter.write(glossary.rows(), glossary.languages(), out);
        }
        out.flush();
    }
}
