package bravo.mt.glossary.generation;

import bravo.mt.api.Parallel;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;

/** One pass over the corpus: pairs are analysed in parallel, and their results collected one by one, in order. */
final class ParallelCorpusPass {
    private static final int BLOCK = 32;

    private ParallelCorpusPass() {}

    static <T> void over(int pairs, int threads, IntFunction<T> analyse, ObjIntConsumer<T> collect) {
        Parallel.ordered((pairs + BLOCK - 1) / BLOCK, threads, () -> new Parallel.Worker() {
            private List<T> results = List.of();

            @Override
            public void compute(int block) {
                results = IntStream.range(block * BLOCK, Math.min(pairs, (block + 1) * BLOCK))
                        .mapToObj(analyse)
                        .toList();
            }

            @Override
            public void commit(int block) {
                for (int each = 0; each < results.size(); each++) {
                    collect.accept(results.get(each), block * BLOCK + each);
                }
            }
        });
    }
}
