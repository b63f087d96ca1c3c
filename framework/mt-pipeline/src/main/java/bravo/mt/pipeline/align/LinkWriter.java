package bravo.mt.pipeline.align;

import bravo.mt.api.Job;
import bravo.mt.api.Parallel;
import bravo.mt.api.align.Link;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;

/** Writes a line of links for each pair, as {@code 0-0 1-2} or, with probabilities, {@code 0-0:0.998 1-2:0.640}. */
public final class LinkWriter implements Parallel.Worker {
    private static final int BLOCK = 256;

    private final SelectedLinks aligned;
    private final boolean withProbabilities;
    private final Consumer<CharSequence> out;
    private final StringBuilder text = new StringBuilder();

    private LinkWriter(SelectedLinks aligned, boolean withProbabilities, Consumer<CharSequence> out) {
        this.aligned = aligned;
        this.withProbabilities = withProbabilities;
        this.out = out;
    }

    /** Aligns in parallel, and hands on the lines in order, a block at a time, each without its last line end. */
    public static void write(SelectedLinks aligned, boolean withProbabilities, Job job, Consumer<CharSequence> out) {
        int blocks = (aligned.size() + BLOCK - 1) / BLOCK;
        Parallel.ordered(blocks, job.threads(), () -> new LinkWriter(aligned, withProbabilities, out));
    }

    @Override
    public void compute(int block) {
        text.setLength(0);
        for (int pair = block * BLOCK; pair < Math.min(aligned.size(), (block + 1) * BLOCK); pair++) {
            appendLinks(pair);
            text.append('\n');
        }
        text.setLength(text.length() - 1);
    }

    @Override
    public void commit(int block) {
        out.accept(text);
    }

    private void appendLinks(int pair) {
        List<Link> links = aligned.links(pair);
        ToDoubleFunction<Link> probabilities =
                withProbabilities && !links.isEmpty() ? aligned.probabilities(pair) : null;
        for (int i = 0; i < links.size(); i++) {
            Link link = links.get(i);
            if (i > 0) {
                text.append(' ');
            }
            text.append(link.source()).append('-').append(link.target());
            if (probabilities != null) {
                long thousandths = Math.round(1000 * probabilities.applyAsDouble(link));
                text.append(':').append(thousandths / 1000).append('.');
                text.append(thousandths / 100 % 10)
                        .append(thousandths / 10 % 10)
                        .append(thousandths % 10);
            }
        }
    }
}
