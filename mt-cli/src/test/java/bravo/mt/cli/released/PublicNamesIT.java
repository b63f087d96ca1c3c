package bravo.mt.cli.released;

import static org.assertj.core.api.Assertions.assertThat;

import bravo.mt.cli.Commands;
import bravo.mt.config.plugin.PluginCatalog;
import bravo.mt.pipeline.run.ExperimentSchema;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Holds the released commands, flags and YAML keys, as japicmp holds the released classes. */
class PublicNamesIT {
    @Test
    void everyReleasedNameIsStillThere() throws IOException {
        assertThat(lostNames(Commands.whole(), schema())).isEmpty();
    }

    @Test
    void aFlagThatIsGoneOrNewlyRequiredIsNoticed() throws IOException {
        CommandLine commands = Commands.whole();
        CommandSpec translate = commands.getSubcommands().get("translate").getCommandSpec();
        OptionSpec out = translate.findOption("--out");
        translate.remove(translate.findOption("--explain")).remove(out);
        translate.addOption(out.toBuilder().required(true).build());
        assertThat(lostNames(commands, schema()))
                .containsExactly(
                        "bravo translate --explain",
                        "bravo translate --explain is optional",
                        "bravo translate --out VALUE is optional");
    }

    @Test
    void aRenamedKeyOrPluginIsNoticed() throws IOException {
        String renamed = schema().replace("\"whole-matches\"", "\"matches\"").replace("\"mira\"", "\"other\"");
        assertThat(lostNames(Commands.whole(), renamed))
                .contains("yaml experiment.whole-matches", "yaml tuner-name: mira");
    }

    private static List<String> lostNames(CommandLine commands, String schema) throws IOException {
        List<String> lost = new ArrayList<>(Files.readAllLines(Path.of("src/test/resources/released/names.txt")));
        lost.removeAll(PublicNames.of(commands, new ObjectMapper().readTree(schema)));
        return lost;
    }

    private static String schema() throws IOException {
        return ExperimentSchema.json(new PluginCatalog(List.of()));
    }
}
