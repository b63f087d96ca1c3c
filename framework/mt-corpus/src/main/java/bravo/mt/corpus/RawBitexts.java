package bravo.mt.corpus;

import bravo.mt.api.InputFile;
import bravo.mt.api.Job;
import bravo.mt.api.Parallel;
import bravo.mt.api.corpus.Pairs;
import bravo.mt.api.corpus.TextPair;
import bravo.mt.api.text.Corpus;
import bravo.mt.api.text.Vocabulary;
import bravo.mt.corpus.sentalign.DocumentAligner;
import bravo.mt.io.ParallelFiles;
import bravo.mt.io.TextFile;
import bravo.mt.text.token.SentenceSplitter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads corpora into memory, and hands them on to be written. */
public final class RawBitexts {
    /** A pair from documents is kept if it is likelier right than wrong. */
    private static final double LEAST_CONFIDENCE = 0.5;

    private RawBitexts() {}

    /** The pairs of a corpus in any format. A line break within a sentence becomes a space. */
    public static RawBitext of(Pairs pairs) throws IOException {
        RawBitext text = new RawBitext(new ArrayList<>(), new ArrayList<>());
        pairs.forEach(pair -> {
            text.source().add(oneLine(pair.source()));
            text.target().add(oneLine(pair.target()));
        });
        return text;
    }

    /** A source file and a target file, read side by side in one pass. Unequal lengths are refused. */
    public static RawBitext parallel(List<? extends InputFile> files, int threads) {
        List<List<String>> sides = lines(files, threads);
        int shared = ParallelFiles.shared(lengths(files, sides));
        return new RawBitext(sides.get(0).subList(0, shared), sides.get(1).subList(0, shared));
    }

    /** Two files whatever their lengths, less the blank lines that one has after the other's end. */
    public static RawBitext uneven(List<? extends InputFile> files, int threads) {
        List<List<String>> sides = lines(files, threads);
        List<ParallelFiles.Length> lengths = lengths(files, sides);
        int shorter = Math.min(sides.get(0).size(), sides.get(1).size());
        return new RawBitext(
                sides.get(0).subList(0, Math.max(shorter, lengths.get(0).filled())),
                sides.get(1).subList(0, Math.max(shorter, lengths.get(1).filled())));
    }

    /** The sentence pairs that are found in a document and its translation. */
    public static RawBitext documents(List<TextFile> files, TranslationDirection languages, Job job)
            throws IOException {
        return documents(
                files.get(0), List.of(files.get(0).readAll(), files.get(1).readAll()), languages, job);
    }

    /** The same from the lines of each. Notes call them by a name. */
    public static RawBitext documents(Object name, List<List<String>> lines, TranslationDirection languages, Job job) {
        List<String> source = SentenceSplitter.split(String.join("\n", lines.get(0)), languages.source());
        List<String> target = SentenceSplitter.split(String.join("\n", lines.get(1)), languages.target());
        List<DocumentAligner.Pair> pairs =
                DocumentAligner.pairs(source, target, DocumentAligner.align(source, target, job), LEAST_CONFIDENCE);
        job.note(String.format(
                Locale.ROOT,
                "%s: %,d pairs from %,d and %,d sentences",
                name,
                pairs.size(),
                source.size(),
                target.size()));
        return new RawBitext(
                pairs.stream().map(DocumentAligner.Pair::source).toList(),
                pairs.stream().map(DocumentAligner.Pair::target).toList());
    }

    /** A text as the writers of formats take it. */
    public static Pairs pairs(RawBitext text) {
        return action -> {
            for (int pair = 0; pair < text.size(); pair++) {
                action.accept(
                        new TextPair(text.source().get(pair), text.target().get(pair)));
            }
        };
    }

    /** Whether a pair has words on both sides. */
    public static IntPredicate filled(Corpus corpus) {
        return pair -> corpus.source().length(pair) > 0 && corpus.target().length(pair) > 0;
    }

    /** The pairs without an unknown word. */
    public static Corpus covered(Corpus corpus) {
        return corpus.filter(pair -> IntStream.concat(
                        Arrays.stream(corpus.source().sentence(pair)),
                        Arrays.stream(corpus.target().sentence(pair)))
                .noneMatch(word -> word == Vocabulary.UNKNOWN));
    }

    /** A sentence with spaces for its line breaks. */
    public static String oneLine(String text) {
        return text.replace("\r\n", " ").replace('\n', ' ').replace('\r', ' ');
    }

    private static List<ParallelFiles.Length> lengths(List<? extends InputFile> files, List<List<String>> sides) {
        return List.of(
                ParallelFiles.Length.of(files.get(0), sides.get(0)),
                ParallelFiles.Length.of(files.get(1), sides.get(1)));
    }

    private static List<List<String>> lines(List<? extends InputFile> files, int threads) {
        return Parallel.map(2, threads, side -> {
            try (Stream<String> lines = files.get(side).lines()) {
                return lines.toList();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }
}
