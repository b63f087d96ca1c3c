package bravo.mt.text.format.gettext;

import bravo.mt.api.InputFile;
import bravo.mt.api.Plugin;
import bravo.mt.api.corpus.CorpusFormat;
import bravo.mt.api.corpus.CorpusInput;
import bravo.mt.io.po.PoMessage;
import java.io.IOException;
import java.util.List;

/** The compiled form of a gettext catalog. */
@Plugin(name = "mo", description = "A compiled gettext catalog")
public record MoFormat() implements CorpusFormat {
    @Override
    public List<String> endings() {
        return List.of(".mo", ".gmo");
    }

    @Override
    public Resemblance recognize(byte[] head) {
        return MoFile.hasMagic(head) ? Resemblance.CERTAIN : Resemblance.NONE;
    }

    @Override
    public List<String> languages(InputFile file) throws IOException {
        return MoFile.messages(file).stream()
                .findFirst()
                .map(PoMessage::languages)
                .orElse(List.of());
    }

    @Override
    public void read(CorpusInput input) throws IOException {
        MessagePairs pairs = new MessagePairs(input, false);
        for (PoMessage message : MoFile.messages(input.file())) {
            pairs.add(message);
        }
    }
}
