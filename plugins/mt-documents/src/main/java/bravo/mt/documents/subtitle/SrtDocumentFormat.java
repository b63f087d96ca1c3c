package bravo.mt.documents.subtitle;

import bravo.mt.api.Plugin;
import bravo.mt.api.document.DocumentFormat;
import bravo.mt.api.document.DocumentInput;
import bravo.mt.api.document.ParsedDocument;
import java.io.IOException;
import java.util.List;

/** Reads a SubRip file with a {@link SubtitleReader}. */
@Plugin(name = "srt", description = "SubRip subtitles.")
public record SrtDocumentFormat() implements DocumentFormat {
    @Override
    public List<String> endings() {
        return List.of(".srt");
    }

    @Override
    public ParsedDocument read(DocumentInput input) throws IOException {
        return SubtitleReader.read(input, SubtitleSyntax.SRT);
    }
}
