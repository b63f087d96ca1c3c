package bravo.mt.documents.subtitle;

import bravo.mt.api.Plugin;
import bravo.mt.api.document.DocumentFormat;
import bravo.mt.api.document.DocumentInput;
import bravo.mt.api.document.ParsedDocument;
import java.io.IOException;
import java.util.List;

/** Reads a WebVTT file with a {@link SubtitleReader}. */
@Plugin(name = "vtt", description = "WebVTT subtitles.")
public record WebVttDocumentFormat() implements DocumentFormat {
    @Override
    public List<String> endings() {
        return List.of(".vtt");
    }

    @Override
    public ParsedDocument read(DocumentInput input) throws IOException {
        return SubtitleReader.read(input, SubtitleSyntax.WEBVTT);
    }
}
