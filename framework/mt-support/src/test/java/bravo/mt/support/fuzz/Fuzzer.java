package bravo.mt.support.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import bravo.mt.api.BadInputException;
import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;

/**
 * Gives a parser damaged samples. Each must give a result, or a {@link BadInputException} that names the file, with no
 * hang and with memory in proportion to its size.
 *
 * <p>System properties make a run longer or other: {@code fuzz.times} multiplies the cases, {@code fuzz.seed} is the
 * first case's seed, and {@code fuzz.run} the most bytes that one repeat fills. {@code fuzz.case} runs one seed alone.
 */
public final class Fuzzer {
    private static final int TIMES = Integer.getInteger("fuzz.times", 1);
    private static final long FIRST_SEED = Long.getLong("fuzz.seed", 0);
    private static final int LONGEST_RUN = Integer.getInteger("fuzz.run", 20_000);
    private static final Long ONLY_SEED = Long.getLong("fuzz.case");
    private static final int PATIENCE_MILLISECONDS = 60_000;

    // These count garbage too, so that work which grows with the square of the input shows without a clock.
    private static final long FREE_BYTES = 32 << 20;
    private static final long BYTES_PER_BYTE = 4 << 10;

    private final Path file;
    private final Parser parser;
    private volatile long seed;

    /** Reads a file, and throws if it is bad input. */
    public interface Parser {
        void read(Path file) throws IOException;
    }

    /** The parser reads the file, which the fuzzer writes anew for each case. */
    public Fuzzer(Path file, Parser parser) {
        this.file = file;
        this.parser = parser;
    }

    public void run(int cases, Samples samples) throws IOException, InterruptedException, ExecutionException {
        // This also loads what the parser loads once.
        for (byte[] sample : samples.files()) {
            parser.read(Files.write(file, sample));
        }
        FutureTask<Void> task = new FutureTask<>(() -> runCases(cases, samples));
        Thread thread = new Thread(task, "fuzz");
        thread.setDaemon(true);
        thread.start();
        while (thread.isAlive()) {
            long before = seed;
            thread.join(PATIENCE_MILLISECONDS);
            if (thread.isAlive() && seed == before) {
                Exception hang = new TimeoutException("no answer");
                hang.setStackTrace(thread.getStackTrace());
                throw fault(hang);
            }
        }
        task.get();
    }

    /** Goes on after a fault, so that one run shows each kind. */
    private Void runCases(int cases, Samples samples) throws IOException {
        Map<String, AssertionError> faults = new LinkedHashMap<>();
        long first = ONLY_SEED == null ? FIRST_SEED : ONLY_SEED;
        long end = first + (ONLY_SEED == null ? (long) cases * TIMES : 1);
        for (long next = first; next < end; next++) {
            seed = next;
            byte[] input = new Mutator(samples, new SplittableRandom(next), LONGEST_RUN).mutated();
            Files.write(file, input);
            try {
                check(input.length);
            } catch (IOException | RuntimeException | AssertionError | VirtualMachineError e) {
                if (!faults.containsKey(kindOf(e))) {
                    faults.put(kindOf(e), fault(e));
                }
            }
        }
        if (!faults.isEmpty()) {
            throw new AssertionError(
                    String.join(
                            "\n",
                            faults.values().stream().map(Throwable::getMessage).toList()),
                    faults.values().iterator().next().getCause());
        }
        return null;
    }

    /** Checks that some reading allocates in proportion to its input. */
    public static void assertModest(int inputBytes, Reading reading) throws IOException {
        long limit = FREE_BYTES + BYTES_PER_BYTE * inputBytes;
        // A second try leaves out a dictionary or a class that this input is the first to need.
        if (allocatedBy(reading) > limit) {
            assertThat(allocatedBy(reading))
                    .as("bytes allocated for %d", inputBytes)
                    .isLessThan(limit);
        }
    }

    /** One attempt to read some input. */
    public interface Reading {
        void run() throws IOException;
    }

    private void check(int inputBytes) throws IOException {
        assertModest(inputBytes, () -> {
            try {
                parser.read(file);
            } catch (BadInputException e) {
                if (!e.getMessage().contains(file.getFileName().toString())) {
                    throw e;
                }
            }
        });
    }

    private static long allocatedBy(Reading reading) throws IOException {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = threads.getCurrentThreadAllocatedBytes();
        reading.run();
        return threads.getCurrentThreadAllocatedBytes() - before;
    }

    private AssertionError fault(Throwable cause) throws IOException {
        Path kept = Files.createDirectories(Path.of("target", "fuzz")).resolve(seed + "-" + file.getFileName());
        Files.write(kept, Files.readAllBytes(file));
        return new AssertionError(
                String.format(
                        "%s: %.200s%n  the input is %s; to repeat, run this test with -Dfuzz.case=%d -Dfuzz.run=%d",
                        kindOf(cause), cause.getMessage(), kept, seed, LONGEST_RUN),
                cause);
    }

    private static String kindOf(Throwable fault) {
        return fault.getClass().getSimpleName() + " at "
                + Stream.of(fault.getStackTrace())
                        .filter(frame -> frame.getClassName().startsWith("bravo."))
                        .map(frame -> frame.getFileName() + ":" + frame.getLineNumber())
                        .findFirst()
                        .orElse("an unknown place");
    }
}
