package bravo.mt.cli;

import static bravo.mt.cli.Cli.bravo;
import static bravo.mt.cli.Cli.piped;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A user's scorer has the name of the built-in {@code length}, and a feature that shows when it is at work. */
class PluginNamesIT {
    static final String KIND = "bravo.mt.api.search.ScorerTrainer";
    static final String SCORER = """
            package mine;
            import bravo.mt.api.*;
            import bravo.mt.api.search.*;
            import java.util.List;
            @Plugin(name = "length", description = "Mine")
            public record Mine(@Setting("Ends the feature's name") int mark) implements ScorerTrainer, Scorer {
                public Mine() { this(1); }
                public Scorer load(java.nio.file.Path folder) { return this; }
                public List<Feature> features() { return List.of(new Feature("mine" + mark, 1)); }
                public Scoring prepare(List<String> input, List<Option> options) { return new Scoring() {}; }
            }
            """;

    @TempDir
    static Path shared;

    private static Path plugins;

    @TempDir
    Path folder;

    @BeforeAll
    static void buildThePlugin() throws IOException {
        plugins = PluginJar.build(shared, "Mine", SCORER, KIND, false);
    }

    @Test
    void theUsersWinsWithANoteAndItsModelIsNeverOpenedWithOurs() throws IOException {
        assertThat(train("scorers: [{type: length, mark: 7}]").err())
                .containsOnlyOnce("note: the scorer 'length' in ")
                .contains("mine.jar", "'bravo/length'");
        assertThat(nBest("--plugins", plugins).text()).contains("mine7");
        assertThat(nBest().refusal()).contains("scorer 'length' but the built-in one", "came from mine.jar");
    }

    @Test
    void aModelKeepsOursBesideTheUsersUnlessAFlagNamesIt() throws IOException {
        train("scorers: [bravo/length]");
        assertThat(nBest("--plugins", plugins).text()).doesNotContain("mine").isEqualTo(nBest().text());
        assertThat(nBest("--plugins", plugins, "--set", "scorers=[length]").text())
                .contains("mine1");
    }

    @Test
    void oneModelMayHaveBoth() throws IOException {
        train("scorers: [bravo/length, length]");
        assertThat(nBest("--plugins", plugins).text()).containsOnlyOnce("mine1");
    }

    @Test
    void aRecipeMeansOursAndItsRunSaysSo() throws IOException {
        train("recipe: fast\ntuning: false");
        assertThat(nBest("--plugins", plugins).text()).doesNotContain("mine");
        assertThat(folder.resolve("run/experiment.yaml")).content().contains("bravo/length");
    }

    @Test
    void twoUsersPluginsOfOneNameAreRefused() throws IOException {
        Path other = PluginJar.build(folder, "Other", SCORER.replace("Mine", "Other"), KIND, false);
        assertThat(bravo("plugins", "--plugins", plugins, "--plugins", other).refusal())
                .contains("the scorer 'length'", "mine.Mine", "mine.Other", "rename");
    }

    private Cli.Result train(String lines) throws IOException {
        Files.writeString(folder.resolve("a.fr"), "le chien\nle chat\nun chien\nun chat\n");
        Files.writeString(folder.resolve("a.en"), "the dog\nthe cat\na dog\na cat\n");
        Path experiment = Files.writeString(
                folder.resolve("a.yaml"),
                "languages: {source: fr, target: en}\ncorpus: {train: a, dev: null, test: null}\n" + lines);
        Cli.Result result = bravo("run", experiment, "--plugins", plugins, "--out", folder.resolve("run"));
        result.text();
        return result;
    }

    private Cli.Result nBest(Object... flags) throws IOException {
        Stream<Object> command = Stream.of("translate", "--model", folder.resolve("run"), "--n-best", 1);
        return piped("chien le\n", Stream.concat(command, Stream.of(flags)).toArray());
    }
}
