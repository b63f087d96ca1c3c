package bravo.mt.documents.json;

import bravo.mt.api.Plugin;
import bravo.mt.api.document.DocumentFormat;
import bravo.mt.api.document.DocumentInput;
import bravo.mt.api.document.ParsedDocument;
import bravo.mt.documents.inplace.InPlaceDocument;
import java.io.IOException;
import java.util.List;

/** Reads a file as {@link JsonMessages}. */
@Plugin(name = "json", description = "A program's messages in JSON, nested or flat, or as ARB or Chrome has them.")
public record JsonDocumentFormat() implements DocumentFormat {
    @Override
    public List<String> endings() {
        return List.of(".json", ".arb");
    }

    @Override
    public ParsedDocument read(DocumentInput input) throws IOException {
        String text = input.text();
        return InPlaceDocument.inUtf8(input.file(), text, new JsonMessages(input.file(), text).passages());
    }
}
