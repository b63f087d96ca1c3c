package bravo.mt.testkit;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bravo.mt.api.Job;
import bravo.mt.api.Plugin;
import bravo.mt.api.Setting;
import bravo.mt.api.shard.Cluster;
import bravo.mt.api.shard.Runner;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** Public, since plugins must be. */
public class PluginRulesTest {
    interface Local extends Runner {
        @Override
        default Optional<Cluster> connect(Job job) {
            return Optional.empty();
        }
    }

    /** Keeps every rule. */
    @Plugin(name = "sound", description = "Keeps every rule")
    public record Sound(
            @Setting(value = "Sizes", min = 1) List<Integer> sizes,
            @Setting("A part") Runner part) implements Local {
        public Sound() {
            this(List.of(1), new Twin());
        }
    }

    /** Shares its name. */
    @Plugin(name = "twin", description = "One")
    public record Twin() implements Local {}

    /** Shares its name. */
    @Plugin(name = "twin", description = "Another")
    public record OtherTwin() implements Local {}

    /** Has a name that is awkward in YAML. */
    @Plugin(name = "two words", description = "Badly named")
    public record BadlyNamed() implements Local {}

    /** Lacks its annotation. */
    public record Nameless() implements Local {}

    @Plugin(name = "hidden", description = "Not public")
    record Hidden() implements Local {}

    /** Lacks a constructor without arguments. */
    public record NoDefaults(@Setting("A size") int size) implements Local {}

    /** Lacks a description. */
    public record Undescribed(int size) implements Local {
        public Undescribed() {
            this(1);
        }
    }

    /** Has a setting that YAML cannot give. */
    public record Floats(@Setting("Rates") List<Float> rates) implements Local {
        public Floats() {
            this(List.of());
        }
    }

    /** Has a default outside its range, in a record of settings. */
    public record OutOfRange(@Setting("A part") Sound part) implements Local {
        public OutOfRange() {
            this(new Sound(List.of(0), new Twin()));
        }
    }

    @Test
    void aSoundPluginPasses() {
        check(new Sound());
    }

    @Test
    void theMessageSaysWhatToMendInTheDeclaration() {
        assertThatThrownBy(() -> check(new Hidden())).hasMessageContaining("as a public record");
        assertThatThrownBy(() -> check(new Nameless())).hasMessageContaining("with @Plugin");
        assertThatThrownBy(() -> check(new BadlyNamed())).hasMessageContaining("holds white space");
        assertThatThrownBy(() -> check(new Twin())).hasMessageContaining("OtherTwin is also named 'twin'");
        assertThatThrownBy(contractOf(new Nameless())::isRegisteredUnderANameOfItsOwn)
                .hasMessageContaining("META-INF/services/bravo.mt.api.shard.Runner");
    }

    @Test
    void theMessageSaysWhatToMendInTheSettings() {
        Map.of(
                        new NoDefaults(1), "a public constructor without arguments",
                        new Undescribed(), "describe Undescribed.size",
                        new Floats(), "YAML cannot give a java.lang.Float for Floats.rates",
                        new OutOfRange(), "the default of Sound.sizes is 0")
                .forEach((plugin, remedy) -> assertThatThrownBy(
                                contractOf(plugin)::hasDescribedSettingsWithDefaultsInRange)
                        .hasMessageContaining(remedy));
    }

    private static void check(Runner plugin) {
        PluginContract<?> contract = contractOf(plugin);
        contract.isAPublicRecordWithANameAndADescription();
        contract.hasDescribedSettingsWithDefaultsInRange();
        contract.isRegisteredUnderANameOfItsOwn();
    }

    private static PluginContract<?> contractOf(Runner plugin) {
        return new RunnerContract() {
            @Override
            protected Runner plugin() {
                return plugin;
            }
        };
    }
}
