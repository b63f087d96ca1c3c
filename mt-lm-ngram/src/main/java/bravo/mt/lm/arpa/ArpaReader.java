package bravo.mt.lm.arpa;

import bravo.mt.api.BadInputException;
import bravo.mt.api.InputFile;
import bravo.mt.api.Job;
import bravo.mt.api.text.Vocabulary;
import bravo.mt.lm.store.NgramSink;
import bravo.mt.lm.store.StorageOptions;
import bravo.mt.lm.store.UnsortedNgrams;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads an ARPA file. Ids depend on the whole vocabulary, so the unigrams are read once for their words alone. A file
 * whose longer n-grams bring further words is read once more.
 */
final class ArpaReader {
    static final String DATA = "\\data\\";
    static final String END = "\\end\\";
    private static final Pattern COUNT = Pattern.compile("ngram\\s+(\\d{1,3})\\s*=\\s*(\\d{1,18})");
    private static final int PROGRESS_EVERY = 1 << 16;

    private final InputFile file;
    private final Job job;
    private final Vocabulary spellings = new Vocabulary();
    private final LongArrayList counts = new LongArrayList();
    private long aboveOne;

    private ArpaReader(InputFile file, Job job) {
        this.file = file;
        this.job = job;
    }

    /** Stores a file's model in binary form. */
    static void convert(InputFile file, Path binary, StorageOptions storage, Job job) throws IOException {
        ArpaReader reader = new ArpaReader(file, job);
        reader.readWords();
        UnsortedNgrams ngrams;
        int known;
        do {
            known = reader.spellings.size();
            ngrams = reader.readNgrams();
        } while (reader.spellings.size() > known);
        reader.warn();
        try {
            ngrams.write(binary, storage);
        } catch (BadInputException e) {
            throw new BadInputException(file.path() + ": " + e.getMessage(), e);
        }
    }

    static String heading(int length) {
        return "\\" + length + "-grams:";
    }

    private void readWords() throws IOException {
        IntOpenHashSet listed = new IntOpenHashSet();
        try (ArpaLines lines = new ArpaLines(file)) {
            readHeader(lines);
            readSection(lines, 1, units -> {}, (words, length, logProbability, logBackOff) -> {
                if (!listed.add(words[0])) {
                    throw lines.error("the word '" + spellings.word(words[0]) + "' is listed twice, perhaps with its "
                            + "accents composed and not; remove one, or train on text in one Unicode form");
                }
            });
        }
    }

    private UnsortedNgrams readNgrams() throws IOException {
        Vocabulary vocabulary = new Vocabulary();
        int[] ids = ArpaSpellings.assignIds(spellings, vocabulary);
        UnsortedNgrams ngrams = new UnsortedNgrams(vocabulary, counts.size());
        NgramSink renumbering = (words, length, logProbability, logBackOff) -> {
            if (spellings.size() == ids.length) {
                for (int i = 0; i < length; i++) {
                    words[i] = ids[words[i]];
                }
                ngrams.add(words, length, logProbability, logBackOff);
            }
        };
        try (ArpaLines lines = new ArpaLines(file);
                Job.Progress progress =
                        job.start("reading ARPA", counts.longStream().sum())) {
            readHeader(lines);
            for (int length = 1; length <= counts.size(); length++) {
                readSection(lines, length, progress, renumbering);
            }
            expect(lines, END);
        }
        return ngrams;
    }

    /** Reads the n-gram counts of the header, and stops on the heading of the first section. */
    private void readHeader(ArpaLines lines) {
        counts.clear();
        aboveOne = 0;
        do {
            lines.next(DATA);
            if (lines.text().matches("[iq]ARPA(\\s+\\d+)*")) {
                throw lines.error("this is IRSTLM's own format, not ARPA; convert it with compile-lm --text=yes");
            }
        } while (!lines.text().equals(DATA));
        for (lines.next(END); counts.isEmpty() || !lines.isHeading(); lines.next(END)) {
            Matcher count = COUNT.matcher(lines.text());
            if (!count.matches() || Integer.parseInt(count.group(1)) != counts.size() + 1) {
                throw lines.malformed("expected a count, as in 'ngram " + (counts.size() + 1) + "=1000'");
            }
            counts.add(Long.parseLong(count.group(2)));
        }
    }

    /** Reads the section of one n-gram length, and gives the sink each n-gram as ids of {@link #spellings}. */
    private void readSection(ArpaLines lines, int length, Job.Progress progress, NgramSink sink) throws IOException {
        long promised = counts.getLong(length - 1);
        if (promised == 0 && !lines.text().equals(heading(length))) {
            return;
        }
        expect(lines, heading(length));
        int[] words = new int[length];
        long found = 0;
        for (lines.next(END); !lines.isHeading(); lines.next(END)) {
            if (++found > promised) {
                throw miscount(lines, length, "more");
            }
            if (lines.fields() <= length || lines.fields() > length + 2) {
                throw lines.malformed("expected a probability, a " + length + "-gram and perhaps a back-off");
            }
            for (int i = 0; i < length; i++) {
                words[i] = lines.word(i + 1, spellings);
            }
            float logProbability = lines.logarithm(0);
            aboveOne += logProbability > 0 ? 1 : 0;
            float logBackOff = lines.fields() == length + 2 ? lines.logarithm(length + 1) : 0;
            sink.add(words, length, Math.min(0, logProbability), logBackOff);
            if (found % PROGRESS_EVERY == 0) {
                progress.advance(PROGRESS_EVERY);
            }
        }
        if (found < promised) {
            throw miscount(lines, length, Long.toString(found));
        }
    }

    private BadInputException miscount(ArpaLines lines, int length, String found) {
        return lines.error("the header says 'ngram " + length + "=" + counts.getLong(length - 1) + "', but there are "
                + found + "; copy the file again, or mend its header");
    }

    private static void expect(ArpaLines lines, String heading) {
        if (!lines.text().equals(heading)) {
            throw lines.malformed("by the header, " + heading + " belongs here, not " + lines.text());
        }
    }

    private void warn() {
        if (lacks(ArpaSpellings.UNKNOWN) && lacks(ArpaSpellings.UNKNOWN_IN_CAPITALS)) {
            job.note(file.path() + " has no <unk>, so an unknown word gets log10 probability -100, as in KenLM");
        }
        if (lacks(ArpaSpellings.END)) {
            job.warn(file.path() + " has no </s>, so the end of a sentence is scored as an unknown word");
        }
        if (aboveOne > 0) {
            job.warn(file.path() + " has probabilities above 1, which are read as 1: " + aboveOne + " in all");
        }
    }

    private boolean lacks(String spelling) {
        return spellings.id(spelling) == Vocabulary.UNKNOWN;
    }
}
