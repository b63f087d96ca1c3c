package bravo.mt.server.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.javalin.http.ServiceUnavailableResponse;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;

class WorkQueueTest {
    private final CompletableFuture<String> gate = new CompletableFuture<>();

    @Test
    void aFullQueueRefusesAtOnceAndThoseInItAreAnswered() throws InterruptedException {
        try (WorkQueue queue = new WorkQueue(1, 1, Duration.ofMinutes(1))) {
            CompletableFuture<String> first = client(queue);
            while (queue.working() == 0) {
                Thread.sleep(1);
            }
            CompletableFuture<String> second = client(queue);
            while (queue.waiting() == 0) {
                Thread.sleep(1);
            }
            assertThatThrownBy(() -> queue.run(() -> "third"))
                    .isInstanceOf(ServiceUnavailableResponse.class)
                    .hasMessageContaining("queue is full");
            gate.complete("done");
            assertThat(List.of(first.join(), second.join())).containsOnly("done");
        }
    }

    @Test
    void aChangeThatTimesOutInTheQueueIsNeverMade() {
        AtomicBoolean made = new AtomicBoolean();
        try (WorkQueue queue = new WorkQueue(1, 1, Duration.ofMillis(200))) {
            Runnable deadline = queue.deadline();
            assertThatThrownBy(() -> queue.run(gate::join)).hasMessageContaining("time limit");
            assertThatThrownBy(() -> queue.change(() -> made.getAndSet(true))).hasMessageContaining("time limit");
            assertThatThrownBy(deadline::run).hasMessageContaining("time limit");
            gate.complete("done");
            assertThat(queue.change(made::get)).isFalse();
        }
    }

    @Test
    void aChangeThatHasBegunIsWaitedFor() {
        try (WorkQueue queue = new WorkQueue(1, 1, Duration.ofMillis(200))) {
            assertThat(queue.change(() -> gate.completeOnTimeout("done", 300, TimeUnit.MILLISECONDS)
                            .join()))
                    .isEqualTo("done");
        }
    }

    private CompletableFuture<String> client(WorkQueue queue) {
        return CompletableFuture.supplyAsync(() -> queue.run(gate::join), task -> new Thread(task).start());
    }
}
