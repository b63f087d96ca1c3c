package bravo.mt.documents.text;

import bravo.mt.api.Plugin;
import bravo.mt.api.document.DocumentFormat;
import bravo.mt.api.document.DocumentInput;
import bravo.mt.api.document.ParsedDocument;
import java.io.IOException;
import java.util.List;

/** Reads a file as a {@link TextDocument}. */
@Plugin(name = "text", description = "Plain text, each line of which is split into sentences.")
public record TextDocumentFormat() implements DocumentFormat {
    @Override
    public List<String> endings() {
        return List.of(".txt", ".text");
    }

    @Override
    public ParsedDocument read(DocumentInput input) throws IOException {
        return new TextDocument(input.text());
    }
}
