package bravo.mt.documents.xliff;

import bravo.mt.api.Plugin;
import bravo.mt.api.document.DocumentFormat;
import bravo.mt.api.document.DocumentInput;
import bravo.mt.api.document.ParsedDocument;
import java.io.IOException;
import java.util.List;

/** Reads a file as a {@link XliffDocument}. */
@Plugin(name = "xliff", description = "An XLIFF 1.2 or 2 file.")
public record XliffDocumentFormat() implements DocumentFormat {
    @Override
    public List<String> endings() {
        return List.of(".xlf", ".xliff", ".sdlxliff", ".mqxliff");
    }

    @Override
    public ParsedDocument read(DocumentInput input) throws IOException {
        return new XliffDocument(input.file(), input.languages());
    }
}
