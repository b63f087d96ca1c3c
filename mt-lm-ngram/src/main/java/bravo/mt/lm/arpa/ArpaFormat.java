package bravo.mt.lm.arpa;

import bravo.mt.api.InputFile;
import bravo.mt.api.Job;
import bravo.mt.api.Plugin;
import bravo.mt.api.lm.LanguageModel;
import bravo.mt.api.lm.LanguageModelFormat;
import bravo.mt.lm.store.NgramModel;
import bravo.mt.lm.store.StorageOptions;
import bravo.mt.support.AtomicFiles;
import bravo.mt.support.TemporaryPath;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;

/** The text format that the toolkits share: a header of counts, then each order's n-grams with decimal logarithms. */
@Plugin(name = "arpa", description = "The text format of KenLM, SRILM and IRSTLM, gzipped if its name ends in .gz")
public record ArpaFormat() implements LanguageModelFormat {
    static final double LN_10 = Math.log(10);

    /** The decimal logarithm that stands for a probability of 0. */
    static final int NEVER = -99;

    @Override
    public boolean recognizes(InputFile file) throws IOException {
        if (new BinaryFormat().recognizes(file) || BinaryFormat.startsWith(file, "mmap lm ")) {
            // The second is the binary form of KenLM, which is no text to search.
            return false;
        }
        try (Stream<String> lines = file.lines()) {
            return lines.anyMatch(line -> line.strip().equals(ArpaReader.DATA));
        }
    }

    @Override
    public LanguageModel read(InputFile file, Job job) throws IOException {
        try (TemporaryPath scratch = TemporaryPath.folder("bravo-arpa")) {
            Path binary = scratch.path().resolve("model");
            ArpaReader.convert(file, binary, StorageOptions.DEFAULT, job);
            // A mapping outlives its file's name.
            return NgramModel.open(binary);
        }
    }

    @Override
    public void write(LanguageModel model, Path file, Job job) throws IOException {
        NgramModel ngrams = BinaryFormat.ngramsOf(model);
        boolean gzipped = file.toString().toLowerCase(Locale.ROOT).endsWith(".gz");
        AtomicFiles.writeFile(file, temporary -> {
            try (OutputStream raw = Files.newOutputStream(temporary);
                    OutputStream out = gzipped ? new QuickGzip(raw) : raw) {
                new ArpaWriter(ngrams, out).write(job);
            }
        });
    }

    /** The default level takes several times as long. */
    private static final class QuickGzip extends GZIPOutputStream {
        QuickGzip(OutputStream out) throws IOException {
            super(out, 1 << 16);
            def.setLevel(Deflater.BEST_SPEED);
        }
    }
}
