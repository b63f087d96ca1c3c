package bravo.mt.documents.html;

import bravo.mt.api.Plugin;
import bravo.mt.api.document.DocumentFormat;
import bravo.mt.api.document.DocumentInput;
import bravo.mt.api.document.ParsedDocument;
import java.io.IOException;
import java.util.List;

/** Reads a file as a {@link HtmlDocument}. */
@Plugin(name = "html", description = "An HTML page or fragment.")
public record HtmlDocumentFormat() implements DocumentFormat {
    @Override
    public List<String> endings() {
        return List.of(".html", ".htm", ".xhtml");
    }

    @Override
    public ParsedDocument read(DocumentInput input) throws IOException {
        return new HtmlDocument(input.file(), input.languages());
    }
}
