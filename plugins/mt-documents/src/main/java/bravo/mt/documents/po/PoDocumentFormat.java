package bravo.mt.documents.po;

import bravo.mt.api.Plugin;
import bravo.mt.api.document.DocumentFormat;
import bravo.mt.api.document.DocumentInput;
import bravo.mt.api.document.ParsedDocument;
import java.io.IOException;
import java.util.List;

/** Reads a file as a {@link PoDocument}. */
@Plugin(name = "po", description = "A gettext catalog or template.")
public record PoDocumentFormat() implements DocumentFormat {
    @Override
    public List<String> endings() {
        return List.of(".po", ".pot");
    }

    @Override
    public ParsedDocument read(DocumentInput input) throws IOException {
        return new PoDocument(input.file(), input.languages().target());
    }
}
