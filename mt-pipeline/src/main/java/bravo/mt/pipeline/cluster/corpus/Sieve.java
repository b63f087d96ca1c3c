package bravo.mt.pipeline.cluster.corpus;

import bravo.mt.api.shard.Task;
import bravo.mt.pipeline.cluster.RawShard;
import bravo.mt.pipeline.corpus.Bitext;
import bravo.mt.pipeline.corpus.Cleaning;
import bravo.mt.pipeline.corpus.Draw;
import bravo.mt.pipeline.corpus.Selection;
import bravo.mt.pipeline.corpus.SentenceSet;
import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * All that a worker must know to select a shard's pairs as they are selected in the whole.
 *
 * @param rules null if even the pairs with an empty side are kept
 * @param expected the characters that the target spends on one of the source's
 * @param reserved the dev and test sets that were given
 * @param heldOut the pairs that were drawn for dev and test
 */
record Sieve(@Nullable Cleaning rules, double expected, Bitext reserved, List<Draw.Candidate> heldOut) {
    static final Sieve OPEN = new Sieve(null, 1, Bitext.empty(), List.of());

    /** Work on a shard whose pairs are selected. */
    interface Sifter {
        void run(int number, RawShard shard, Selection selection, Task.Outbox out) throws IOException;
    }

    Sieve without(List<Draw.Candidate> drawn) {
        return new Sieve(rules, expected, reserved, drawn);
    }

    Task.Worker<Iterator<byte[]>> worker(Sifter sifter) {
        SentenceSet given = SentenceSet.of(reserved);
        SentenceSet taken = Draw.sentences(heldOut);
        Set<Long> numbers = heldOut.stream().map(Draw.Candidate::pair).collect(Collectors.toSet());
        return (number, blocks, out) -> {
            RawShard shard = RawShard.of(blocks);
            Selection selection = new Selection(shard.text(), 1);
            if (rules != null) {
                selection.clean(rules, new Cleaning.Whole(expected, given, shard.duplicates()::get));
            }
            if (!heldOut.isEmpty()) {
                selection.setAside(pair -> numbers.contains(shard.first() + pair), taken);
            }
            sifter.run(number, shard, selection, out);
        };
    }
}
