package bravo.mt.translator.document;

import bravo.mt.api.InputFile;
import bravo.mt.api.corpus.LanguagePair;
import bravo.mt.api.document.DocumentInput;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A file as it is handed to its format. */
record FileInput(InputFile file, LanguagePair languages) implements DocumentInput {
    @Override
    public String text() throws IOException {
        String raw;
        try (InputStream in = file.bytes()) {
            // Without its zero bytes, UTF-16 shows its line ends as any other encoding does.
            raw = new String(in.readAllBytes(), StandardCharsets.ISO_8859_1).replace("\0", "");
        }
        String end = raw.contains("\r\n") ? "\r\n" : "\n";
        try (Stream<String> lines = file.lines()) {
            return lines.collect(Collectors.joining(end, "", raw.endsWith("\n") || raw.endsWith("\r") ? end : ""));
        }
    }
}
