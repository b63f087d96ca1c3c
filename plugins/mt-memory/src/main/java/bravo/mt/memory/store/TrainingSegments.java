package bravo.mt.memory.store;

import bravo.mt.api.Job;
import bravo.mt.api.Parallel;
import bravo.mt.api.corpus.Pairs;
import bravo.mt.api.corpus.TextPair;
import bravo.mt.api.text.Corpus;
import bravo.mt.memory.classes.EquivalenceClasses;
import bravo.mt.memory.index.SegmentBuilder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Cuts the training pairs into segments as they stream past, and indexes a few of those at a time. */
final class TrainingSegments {
    /** A segment being built takes about 60 bytes of heap for each source word. */
    private static final int MAX_CONCURRENT_SEGMENTS = 2;

    private final Path folder;
    private final EquivalenceClasses classes;
    private final int segmentWords;
    private final Job job;
    private final List<SegmentBuilder> waiting = new ArrayList<>();
    private int pairs;
    private int written;

    TrainingSegments(Path folder, EquivalenceClasses classes, int segmentWords, Job job) {
        this.folder = folder;
        this.classes = classes;
        this.segmentWords = segmentWords;
        this.job = job;
    }

    /** Returns the number of segments. */
    int write(Pairs text, Corpus words) throws IOException {
        try (Job.Progress progress = job.start("indexing the memory", words.size())) {
            text.forEach(pair -> {
                add(pair, words);
                progress.advance(1);
            });
            flush();
        }
        if (pairs != words.size()) {
            throw new IllegalArgumentException("the text of " + pairs + " pairs, and the words of " + words.size());
        }
        return written;
    }

    private void add(TextPair pair, Corpus words) throws IOException {
        if (waiting.isEmpty() || waiting.get(waiting.size() - 1).words() >= segmentWords) {
            if (waiting.size() >= Math.min(MAX_CONCURRENT_SEGMENTS, job.threads())) {
                flush();
            }
            waiting.add(new SegmentBuilder(classes));
        }
        if (pairs < words.size()) {
            waiting.get(waiting.size() - 1).add(pairs, pair, words);
        }
        pairs++;
    }

    private void flush() throws IOException {
        try {
            Parallel.forEach(waiting.size(), job.threads(), i -> {
                try {
                    waiting.get(i).write(folder.resolve(MemoryFolder.segmentName(0, written + i)));
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            });
        } catch (UncheckedIOException e) {
            throw new IOException(e.getMessage(), e);
        }
        written += waiting.size();
        waiting.clear();
    }
}
