package bravo.mt.documents.markdown;

import bravo.mt.api.Plugin;
import bravo.mt.api.document.DocumentFormat;
import bravo.mt.api.document.DocumentInput;
import bravo.mt.api.document.ParsedDocument;
import bravo.mt.documents.inplace.InPlaceDocument;
import java.io.IOException;
import java.util.List;

/** Reads a file with a {@link MarkdownReader}. */
@Plugin(name = "markdown", description = "CommonMark, with GitHub's tables, task lists and footnotes.")
public record MarkdownDocumentFormat() implements DocumentFormat {
    @Override
    public List<String> endings() {
        return List.of(".md", ".markdown");
    }

    @Override
    public ParsedDocument read(DocumentInput input) throws IOException {
        String text = input.text();
        return InPlaceDocument.inUtf8(
                input.file(), text, new MarkdownReader(text, input.languages().source()).passages());
    }
}
