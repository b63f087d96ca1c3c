package bravo.mt.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ParallelTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 7})
    void resultsComeInTheOrderOfTheTasks(int threads) {
        assertThat(Parallel.map(5, threads, task -> task * task)).containsExactly(0, 1, 4, 9, 16);
        assertThat(Parallel.map(0, threads, task -> task)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 7})
    void blocksAreCommittedInOrder(int threads) {
        List<Integer> committed = new ArrayList<>();
        Parallel.ordered(200, threads, () -> new Parallel.Worker() {
            private int computed;

            @Override
            public void compute(int block) {
                computed = block;
            }

            @Override
            public void commit(int block) {
                committed.add(computed);
            }
        });
        assertThat(committed).isEqualTo(IntStream.range(0, 200).boxed().toList());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 7})
    void aFailureReachesTheCallerAndLeavesNobodyWaiting(int threads) {
        RuntimeException failure = new BadInputException("bad block");
        Parallel.Worker failing = block -> {
            if (block == 3) {
                throw failure;
            }
        };
        assertThatThrownBy(() -> Parallel.forEach(100, threads, failing::compute))
                .isSameAs(failure);
        assertThatThrownBy(() -> Parallel.ordered(100, threads, () -> failing)).isSameAs(failure);
    }
}
