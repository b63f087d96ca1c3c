package bravo.mt.testkit;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;

/** Tells a test's plugin which one check it is to break, if any. */
record Fault(String check) {
    boolean breaks(String startOfName) {
        return check.startsWith(startOfName);
    }

    /** For every check that some contracts declare: the sound plugin passes it, and the one with that fault fails. */
    static Stream<DynamicTest> eachIsCaught(
            Path scratch, Function<Fault, PluginContract<?>> contractOf, Class<?>... contracts) {
        return Stream.of(contracts)
                .flatMap(contract -> Stream.of(contract.getDeclaredMethods()))
                .filter(method -> method.isAnnotationPresent(Test.class))
                .map(check -> dynamicTest(check.getName(), () -> {
                    run(check, contractOf.apply(new Fault("")), scratch);
                    assertThatThrownBy(
                                    () -> run(check, contractOf.apply(new Fault(check.getName())), scratch),
                                    check.getName())
                            .isInstanceOf(AssertionError.class);
                }));
    }

    private static void run(Method check, PluginContract<?> contract, Path scratch) throws Throwable {
        contract.scratch = scratch;
        try {
            check.invoke(contract);
        } catch (InvocationTargetException e) {
            throw e.getCause();
        }
    }

    /** Noise that only a thread other than the test's sees, which stands for a race and never passes by luck. */
    static int race(Thread owner) {
        return Thread.currentThread().equals(owner) ? 0 : 1;
    }
}
