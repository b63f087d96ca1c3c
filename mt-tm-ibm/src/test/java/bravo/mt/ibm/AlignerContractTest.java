package bravo.mt.ibm;

import bravo.mt.api.align.Aligner;
import bravo.mt.testkit.AlignerContract;
import java.lang.reflect.RecordComponent;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

@ParameterizedClass
@MethodSource("plugins")
class AlignerContractTest extends AlignerContract {
    @Parameter
    Aligner plugin;

    static Stream<Aligner> plugins() {
        return ServiceLoader.load(Aligner.class).stream().map(ServiceLoader.Provider::get);
    }

    @Override
    protected Aligner plugin() {
        return quick(plugin);
    }

    /** Two rounds, and tables for the sample's longest sentence, run the same code as the defaults in less time. */
    private static Aligner quick(Aligner aligner) {
        if (aligner instanceof ChainAligner chain) {
            return new ChainAligner(
                    chain.stages().stream().map(AlignerContractTest::quick).toList());
        }
        RecordComponent[] settings = aligner.getClass().getRecordComponents();
        Object[] values = new Object[settings.length];
        try {
            for (int at = 0; at < values.length; at++) {
                String name = settings[at].getName();
                values[at] = settings[at].getAccessor().invoke(aligner);
                if (name.equals("maxLength") || name.matches("rounds|.*Rounds")) {
                    values[at] = Math.min((int) values[at], name.equals("maxLength") ? 12 : 2);
                }
            }
            Class<?>[] types = Stream.of(settings).map(RecordComponent::getType).toArray(Class<?>[]::new);
            return aligner.getClass().getConstructor(types).newInstance(values);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}
