package bravo.mt.lm.arpa;

import bravo.mt.api.BadInputException;
import bravo.mt.api.InputFile;
import bravo.mt.api.Job;
import bravo.mt.api.Plugin;
import bravo.mt.api.Setting;
import bravo.mt.api.lm.LanguageModel;
import bravo.mt.api.lm.LanguageModelFormat;
import bravo.mt.lm.store.NgramModel;
import bravo.mt.lm.store.NgramWriter;
import bravo.mt.lm.store.StorageOptions;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** Bravo's memory-mapped {@link NgramModel} file, as a format that models are converted to and from. */
@Plugin(name = "binary", description = "Bravo's memory-mapped form, which opens at once")
public record BinaryFormat(
        @Setting(value = "Bits for each probability and back-off; 0 keeps them exact", min = 0, max = 16)
        int quantize) implements LanguageModelFormat {
    public BinaryFormat {
        storage(quantize);
    }

    public BinaryFormat() {
        this(StorageOptions.EXACT);
    }

    @Override
    public boolean recognizes(InputFile file) throws IOException {
        return startsWith(file, "BRAVO\0");
    }

    @Override
    public LanguageModel read(InputFile file, Job job) throws IOException {
        return NgramModel.open(file.path());
    }

    @Override
    public void write(LanguageModel model, Path file, Job job) throws IOException {
        NgramModel ngrams = ngramsOf(model);
        try (NgramWriter writer = new NgramWriter(file, ngrams.vocabulary(), ngrams.order(), storage(quantize));
                Job.Progress progress = job.start("writing the binary form", ngrams.order())) {
            for (int length = 1; length <= ngrams.order(); length++) {
                ngrams.forEach(length, writer);
                progress.advance(1);
            }
            writer.finish();
        }
    }

    static NgramModel ngramsOf(LanguageModel model) {
        if (model instanceof NgramModel ngrams) {
            return ngrams;
        }
        throw new BadInputException(
                "only a model of the type 'ngram' or 'file' can be converted; use this one's folder");
    }

    static boolean startsWith(InputFile file, String magic) throws IOException {
        try (InputStream in = Files.newInputStream(file.path())) {
            return new String(in.readNBytes(magic.length()), StandardCharsets.ISO_8859_1).equals(magic);
        }
    }

    static StorageOptions storage(int bits) {
        return new StorageOptions(bits, StorageOptions.DEFAULT.memory());
    }
}
