package bravo.mt.io;

import bravo.mt.api.Job;
import bravo.mt.api.Parallel;
import bravo.mt.api.text.Corpus;
import bravo.mt.api.text.Text;
import bravo.mt.support.WhitespaceWords;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;

/** Reads tokenized sentence pairs. Pair N is always line N, so a line that cannot be used is an empty pair. */
public final class TokenizedPairs {
    private static final int BARS = 3;
    private static final int MISSING = -1;
    private static final int SEVERAL = -2;

    private TokenizedPairs() {}

    /** Reads two files, at once and each only once, so that they may be pipes. */
    public static Corpus read(TextFile source, TextFile target, boolean lowercase, Job job) {
        if (isSame(source, target)) {
            job.warn("both sides are " + source + "; check --source and --target");
        }
        List<TextFile> files = List.of(source, target);
        List<Text> sides = Parallel.map(2, job.threads(), side -> read(files.get(side), lowercase));
        int shared = ParallelFiles.shared(List.of(length(source, sides.get(0)), length(target, sides.get(1))));
        return new Corpus(first(shared, sides.get(0)), first(shared, sides.get(1)));
    }

    /** Reads lines of the form {@code source ||| target}. */
    public static Corpus read(LineReader lines, boolean lowercase, Job job) throws IOException {
        TokenizedText source = new TokenizedText(lowercase);
        TokenizedText target = new TokenizedText(lowercase);
        LineWarning missing = new LineWarning();
        LineWarning several = new LineWarning();
        boolean anyPair = false;
        for (int number = 1; lines.next(); number++) {
            int bars = findBars(lines.bytes(), lines.from(), lines.to());
            boolean pair = bars >= 0;
            source.add(lines.bytes(), lines.from(), pair ? bars : lines.from());
            target.add(lines.bytes(), pair ? bars + BARS : lines.to(), lines.to());
            anyPair |= pair;
            if (!pair && !lines.line().isBlank()) {
                (bars == MISSING ? missing : several).add(number);
            }
        }
        if (!anyPair && !missing.isEmpty()) {
            throw lines.error("no line up to this last one has the form 'source ||| target', with spaces around "
                    + "the bars; for two files, use --source and --target");
        }
        missing.report(job, "no ' ||| ' stands between the two sides");
        several.report(job, "'|||' stands more than once, so the sides are unclear; use --source and --target");
        return new Corpus(source.build(), target.build());
    }

    private static boolean isSame(TextFile source, TextFile target) {
        return Objects.equals(source.entry(), target.entry())
                && source.path()
                        .toAbsolutePath()
                        .normalize()
                        .equals(target.path().toAbsolutePath().normalize());
    }

    /** Where the word {@code |||} starts, if there is exactly one. */
    private static int findBars(byte[] line, int from, int to) {
        int found = MISSING;
        for (int i = from; i + BARS <= to; i++) {
            if (line[i] == '|'
                    && line[i + 1] == '|'
                    && line[i + 2] == '|'
                    && (i == from || WhitespaceWords.isSeparator(line[i - 1]))
                    && (i + BARS == to || WhitespaceWords.isSeparator(line[i + BARS]))) {
                found = found == MISSING ? i : SEVERAL;
            }
        }
        return found;
    }

    private static Text read(TextFile file, boolean lowercase) {
        try (LineReader lines = file.open()) {
            return TokenizedText.read(lines, lowercase);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static ParallelFiles.Length length(TextFile file, Text text) {
        int filled = text.size();
        while (filled > 0 && text.length(filled - 1) == 0) {
            filled--;
        }
        return new ParallelFiles.Length(file, text.size(), filled);
    }

    private static Text first(int count, Text text) {
        return text.size() == count ? text : text.filter(sentence -> sentence < count);
    }
}
