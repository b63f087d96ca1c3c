package bravo.mt.lm.arpa;

import bravo.mt.api.Job;
import bravo.mt.lm.store.NgramModel;
import bravo.mt.lm.store.NgramSink;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Writes a model as ARPA text, byte by byte. */
final class ArpaWriter implements NgramSink {
    private static final int DECIMALS = 7;
    private static final long SCALE = 10_000_000;
    private static final int FLUSH_AT = 1 << 16;

    /** A float has at most 19 digits here before its point, and a sign, decimals and a separator. */
    private static final int NUMBER_BYTES = 32;

    private final NgramModel model;
    private final OutputStream out;
    private final byte[][] spellings;
    private final byte[] buffer;
    private int size;

    ArpaWriter(NgramModel model, OutputStream out) {
        this.model = model;
        this.out = out;
        spellings = ArpaSpellings.of(model.vocabulary()).stream()
                .map(word -> word.getBytes(StandardCharsets.UTF_8))
                .toArray(byte[][]::new);
        int longest =
                Arrays.stream(spellings).mapToInt(word -> word.length).max().orElseThrow();
        buffer = new byte[FLUSH_AT + 2 * NUMBER_BYTES + model.order() * (longest + 1)];
    }

    void write(Job job) throws IOException {
        line(ArpaReader.DATA);
        long total = 0;
        for (int length = 1; length <= model.order(); length++) {
            line("ngram " + length + "=" + model.count(length));
            total += model.count(length);
        }
        try (Job.Progress progress = job.start("writing ARPA", total)) {
            for (int length = 1; length <= model.order(); length++) {
                line("\n" + ArpaReader.heading(length));
                model.forEach(length, this);
                progress.advance(model.count(length));
            }
        }
        line("\n" + ArpaReader.END);
    }

    @Override
    public void add(int[] words, int length, float logProbability, float logBackOff) throws IOException {
        number(Math.min(0, logProbability));
        for (int i = 0; i < length; i++) {
            byte[] word = spellings[words[i]];
            buffer[size++] = (byte) (i == 0 ? '\t' : ' ');
            System.arraycopy(word, 0, buffer, size, word.length);
            size += word.length;
        }
        if (length < model.order()) {
            buffer[size++] = '\t';
            number(logBackOff);
        }
        buffer[size++] = '\n';
        if (size >= FLUSH_AT) {
            flush();
        }
    }

    /** Writes a natural logarithm as a decimal one, without trailing zeros. */
    private void number(float logarithm) {
        double log10 = Float.isFinite(logarithm) ? logarithm / ArpaFormat.LN_10 : ArpaFormat.NEVER;
        long scaled = Math.round(log10 * SCALE);
        if (scaled < 0) {
            buffer[size++] = '-';
        }
        long whole = Math.abs(scaled / SCALE);
        int wholeDigits = 1;
        for (long rest = whole; rest >= 10; rest /= 10) {
            wholeDigits++;
        }
        digits(whole, wholeDigits);
        long fraction = Math.abs(scaled % SCALE);
        if (fraction != 0) {
            buffer[size++] = '.';
            digits(fraction, DECIMALS);
            while (buffer[size - 1] == '0') {
                size--;
            }
        }
    }

    private void digits(long value, int count) {
        long rest = value;
        for (int i = count - 1; i >= 0; i--, rest /= 10) {
            buffer[size + i] = (byte) ('0' + rest % 10);
        }
        size += count;
    }

    private void line(String text) throws IOException {
        flush();
        out.write((text + "\n").getBytes(StandardCharsets.UTF_8));
    }

    private void flush() throws IOException {
        out.write(buffer, 0, size);
        size = 0;
    }
}
