package bravo.mt.documents.docx;

import bravo.mt.api.Plugin;
import bravo.mt.api.document.DocumentFormat;
import bravo.mt.api.document.DocumentInput;
import bravo.mt.api.document.ParsedDocument;
import java.io.IOException;
import java.util.List;

/** Reads a file as a {@link DocxDocument}. */
@Plugin(name = "docx", description = "A Word file.")
public record DocxDocumentFormat() implements DocumentFormat {
    @Override
    public List<String> endings() {
        return List.of(".docx");
    }

    @Override
    public ParsedDocument read(DocumentInput input) throws IOException {
        return new DocxDocument(input.file(), input.languages());
    }

    @Override
    public boolean isArchive() {
        return true;
    }
}
