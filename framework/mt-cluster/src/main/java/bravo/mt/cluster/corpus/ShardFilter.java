package bravo.mt.cluster.corpus;

import bravo.mt.api.shard.Task;
import bravo.mt.cluster.RawShard;
import bravo.mt.corpus.Cleaning;
import bravo.mt.corpus.HeldOutSampler;
import bravo.mt.corpus.InMemoryPairSelector;
import bravo.mt.corpus.RawBitext;
import bravo.mt.corpus.SentenceSet;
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
 * @param expected the mean length of a target line divided by that of a source line
 * @param reserved the dev and test sets that were given
 * @param heldOut the pairs that were drawn for dev and test
 */
record ShardFilter(
        @Nullable Cleaning rules, double expected, RawBitext reserved, List<HeldOutSampler.Candidate> heldOut) {
    static final ShardFilter OPEN = new ShardFilter(null, 1, RawBitext.empty(), List.of());

    /** Work on a shard whose pairs are selected. */
    interface FilteredWorker {
        void run(int number, RawShard shard, InMemoryPairSelector selection, Task.Outbox out) throws IOException;
    }

    ShardFilter without(List<HeldOutSampler.Candidate> drawn) {
        return new ShardFilter(rules, expected, reserved, drawn);
    }

    Task.Worker<Iterator<byte[]>> worker(FilteredWorker work) {
        SentenceSet given = SentenceSet.of(reserved);
        SentenceSet taken = HeldOutSampler.sentences(heldOut);
        Set<Long> numbers = heldOut.stream().map(HeldOutSampler.Candidate::pair).collect(Collectors.toSet());
        return (number, blocks, out) -> {
            RawShard shard = RawShard.of(blocks);
            InMemoryPairSelector selection = new InMemoryPairSelector(shard.text(), 1);
            if (rules != null) {
                selection.clean(rules, new Cleaning.Whole(expected, given, shard.duplicates()::get));
            }
            if (!heldOut.isEmpty()) {
                selection.removeHeldOut(pair -> numbers.contains(shard.first() + pair), taken);
            }
            work.run(number, shard, selection, out);
        };
    }
}
