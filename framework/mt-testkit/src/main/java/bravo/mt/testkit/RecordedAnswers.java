package bravo.mt.testkit;

import static bravo.mt.testkit.Checks.require;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;

/** What a plugin answered to a fixed series of questions, so that two runs can be compared. */
final class RecordedAnswers {
    /** The relative difference that sums of floats may show when their order changes. */
    static final double ROUNDING = 1e-4;

    private static final int THREADS = 4;
    private static final int ROUNDS = 3;

    private final List<Answer> answers = new ArrayList<>();

    private record Answer(Object question, @Nullable Object value) {}

    /** Notes an answer. Numbers are compared within a tolerance, and all else by {@code equals}. */
    RecordedAnswers add(Object question, @Nullable Object value) {
        answers.add(new Answer(question, value));
        return this;
    }

    RecordedAnswers addEach(Object question, double[] values) {
        add(question, values.length + " numbers");
        Arrays.stream(values).forEach(value -> add(question, value));
        return this;
    }

    RecordedAnswers addAll(RecordedAnswers others) {
        answers.addAll(others.answers);
        return this;
    }

    /** Fails at the first answer that differs, with a message that says what that means. */
    void requireSame(RecordedAnswers others, double tolerance, String meaning) {
        for (int at = 0; at < Math.min(answers.size(), others.answers.size()); at++) {
            Answer first = answers.get(at);
            Answer second = others.answers.get(at);
            boolean same = (first.value() instanceof Number one && second.value() instanceof Number other)
                    ? Checks.close(one.doubleValue(), other.doubleValue(), tolerance)
                    : Objects.equals(first.value(), second.value());
            require(same, "%s (%s: first %s, then %s)", meaning, first.question(), first.value(), second.value());
        }
        require(answers.size() == others.answers.size(), "%s (the number of answers differs)", meaning);
    }

    /** Fails unless threads that ask all at once get what one thread gets. The two may ask different instances. */
    static void requireSameFromManyThreads(Callable<RecordedAnswers> alone, Callable<RecordedAnswers> shared)
            throws Exception {
        String meaning = "many threads at once get other answers than one alone; keep nothing that changes in fields";
        RecordedAnswers expected = alone.call();
        CyclicBarrier start = new CyclicBarrier(THREADS);
        Callable<Boolean> asker = () -> {
            start.await();
            for (int round = 0; round < ROUNDS; round++) {
                expected.requireSame(Checks.surviving("many threads at once", shared), 0, meaning);
            }
            return true;
        };
        ExecutorService threads = Executors.newFixedThreadPool(THREADS);
        try {
            for (Future<Boolean> result : threads.invokeAll(Collections.nCopies(THREADS, asker))) {
                result.get();
            }
        } catch (ExecutionException e) {
            throw new AssertionError(String.valueOf(e.getCause()), e.getCause());
        } finally {
            threads.shutdownNow();
        }
    }
}
