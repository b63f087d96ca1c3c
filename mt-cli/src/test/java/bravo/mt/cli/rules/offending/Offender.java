package bravo.mt.cli.rules.offending;

import bravo.mt.cli.rules.offending.inner.Accomplice;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import picocli.CommandLine;

/** Breaks every rule, so that the tests can show that they notice. It is never run. */
public final class Offender {
    static final Map<String, String> CACHE = new HashMap<>();
    static final List<List<String>> NESTED = List.of(new ArrayList<>());
    static final AtomicInteger ATOMIC = new AtomicInteger();
    static final Accomplice HOLDER = new Accomplice();
    static final int[] SHOWN = {1};
    private static final int[] WRITTEN = {1};
    private static final int[] FILLED = {1};

    /** These two are harmless. */
    private static final int[] READ = {0};

    static final List<String> CONSTANT = List.of("a");

    static int calls;

    private Offender() {}

    public static List<CommandLine> leak(Accomplice[] hidden) {
        WRITTEN[READ[0]] += hidden.length;
        Arrays.fill(FILLED, READ[0]);
        return List.of();
    }

    static IntConsumer leave(ObjectOutputStream out, IOException failure) {
        System.out.println(out);
        failure.printStackTrace();
        Runtime.getRuntime().halt(1);
        return System::exit;
    }
}
