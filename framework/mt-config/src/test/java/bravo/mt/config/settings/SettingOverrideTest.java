package bravo.mt.config.settings;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bravo.mt.api.BadInputException;
import java.util.List;
import org.junit.jupiter.api.Test;

class SettingOverrideTest {
    @Test
    void anAssignmentWithEndlessKeysIsRefused() {
        assertThatThrownBy(() ->
                        SettingOverride.applyAll(List.of("a.".repeat(50_000) + "a=1"), YamlNode.Mapping.empty("--set")))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("more than 50 keys");
    }
}
