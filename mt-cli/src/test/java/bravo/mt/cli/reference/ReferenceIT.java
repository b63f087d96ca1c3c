package bravo.mt.cli.reference;

import static org.assertj.core.api.Assertions.assertThat;

import bravo.mt.config.plugin.PluginCatalog;
import bravo.mt.pipeline.run.ExperimentSchema;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class ReferenceIT {
    @Test
    void thePageOfCommandsIsWhatTheCodeGives() {
        assertCurrent("docs/commands.md", CommandReference.page());
    }

    @Test
    void thePageOfSettingsIsWhatTheCodeGives() throws IOException {
        assertCurrent("docs/settings.md", SettingsReference.page());
    }

    @Test
    void theStoredSchemaIsWhatTheCodeGives() throws IOException {
        assertCurrent("experiments/experiment.schema.json", ExperimentSchema.json(new PluginCatalog(List.of())));
    }

    private static void assertCurrent(String file, String content) {
        assertThat(Path.of("..", file))
                .as("%s is out of date; run docs/generate", file)
                .hasContent(content);
    }
}
