package bravo.mt.documents.properties;

import bravo.mt.api.Plugin;
import bravo.mt.api.document.DocumentFormat;
import bravo.mt.api.document.DocumentInput;
import bravo.mt.api.document.ParsedDocument;
import java.io.IOException;
import java.util.List;

/** Reads a file with a {@link PropertiesReader}. */
@Plugin(name = "properties", description = "A Java program's messages.")
public record PropertiesDocumentFormat() implements DocumentFormat {
    @Override
    public List<String> endings() {
        return List.of(".properties");
    }

    @Override
    public ParsedDocument read(DocumentInput input) throws IOException {
        return PropertiesReader.read(input.file());
    }
}
