package bravo.mt.api;

import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;

/** Distributes items among threads, and puts their results back in order. */
final class OrderedStream<T, R> {
    private final Iterator<T> items;
    private final Consumer<R> results;

    /** Has a lock of its own, so that results go out while a thread waits for the next item. */
    private final Map<Long, R> waiting = new HashMap<>();

    private long dealt;
    private long delivered;
    private volatile boolean stopped;

    OrderedStream(Iterator<T> items, Consumer<R> results) {
        this.items = items;
        this.results = results;
    }

    void work(Function<T, R> task) {
        while (true) {
            T item;
            long number;
            synchronized (this) {
                if (stopped || !items.hasNext()) {
                    return;
                }
                item = items.next();
                number = dealt++;
            }
            deliver(number, Objects.requireNonNull(task.apply(item), "a task's result"));
        }
    }

    void stop() {
        stopped = true;
    }

    private void deliver(long number, R result) {
        synchronized (waiting) {
            waiting.put(number, result);
            for (R next = waiting.remove(delivered); next != null; next = waiting.remove(delivered)) {
                results.accept(next);
                delivered++;
            }
        }
    }
}
