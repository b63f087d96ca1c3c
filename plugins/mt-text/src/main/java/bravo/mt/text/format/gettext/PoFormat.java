package bravo.mt.text.format.gettext;

import bravo.mt.api.InputFile;
import bravo.mt.api.Plugin;
import bravo.mt.api.Setting;
import bravo.mt.api.corpus.CorpusFormat;
import bravo.mt.api.corpus.CorpusInput;
import bravo.mt.io.FileHead;
import bravo.mt.io.po.PoMessage;
import bravo.mt.io.po.PoParser;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** The text form of a gettext catalog. */
@Plugin(name = "po", description = "A gettext catalog as text")
public record PoFormat(
        @Setting("Whether to read translations that are marked as fuzzy")
        boolean fuzzy) implements CorpusFormat {
    private static final Pattern START = Pattern.compile("(?m)^msgid[ \t]+\"");

    public PoFormat() {
        this(false);
    }

    @Override
    public List<String> endings() {
        return List.of(".po", ".pot");
    }

    @Override
    public Resemblance recognize(byte[] head) {
        return START.matcher(FileHead.text(head)).find() ? Resemblance.CERTAIN : Resemblance.NONE;
    }

    @Override
    public List<String> languages(InputFile file) throws IOException {
        try (PoParser parser = new PoParser(file)) {
            return parser.next().map(PoMessage::languages).orElse(List.of());
        }
    }

    @Override
    public void read(CorpusInput input) throws IOException {
        MessagePairs pairs = new MessagePairs(input, fuzzy);
        try (PoParser parser = new PoParser(input.file())) {
            for (Optional<PoMessage> message = parser.next(); message.isPresent(); message = parser.next()) {
                pairs.add(message.get());
            }
            for (int i = 0; i < parser.obsolete(); i++) {
                input.skip("obsolete");
            }
        }
    }
}
