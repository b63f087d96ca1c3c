package bravo.mt.config.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bravo.mt.api.BadInputException;
import bravo.mt.api.Setting;
import bravo.mt.api.eval.Metric;
import bravo.mt.api.text.TokenizerTrainer;
import bravo.mt.config.plugin.PluginCatalog;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SettingsBinderTest {
    record Settings(
            String language,
            @Setting(value = "", min = 1) int maxLength,
            Nested nested,
            TokenizerTrainer tokenizer,
            List<Metric> metrics) {}

    record Nested(double share, boolean on) {}

    private static Settings bind(String yaml, String... assignments) throws IOException {
        PluginCatalog catalog = new PluginCatalog(List.of());
        Settings defaults = new Settings(
                "fr",
                25,
                new Nested(0.5, false),
                catalog.get(TokenizerTrainer.class, "whitespace"),
                List.of(catalog.get(Metric.class, "bleu")));
        YamlNode root = SettingOverride.applyAll(List.of(assignments), YamlReader.mapping("x.yaml", yaml));
        return new SettingsBinder(catalog, new FileFinder(List.of(Path.of("")))::require).bind(root, defaults);
    }

    @Test
    void whatIsLeftOutKeepsItsDefault() throws IOException {
        Settings settings = bind("nested: {on: yes}\ntokenizer: {lowercase: true}");
        assertThat(settings.maxLength()).isEqualTo(25);
        assertThat(settings.nested()).isEqualTo(new Nested(0.5, true));
        assertThat(settings.tokenizer().untrained("").tokenize("A  b.")).containsExactly("a", "b.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"no", "'null'", "'007'", "1e3", "'a: b'", "''", "'~'", "' x'"})
    void whatIsWrittenReadsBackTheSame(String language) throws IOException {
        Settings settings = bind("language: " + language + "\nmetrics: [chrf, exact]\nnested: {share: 0.00001}");
        assertThat(settings.language()).isEqualTo(language.replace("'", ""));
        assertThat(bind(TreeWriter.yaml(settings))).isEqualTo(settings);
    }

    @Test
    void anAssignmentReachesIntoListsAndSwapsPlugins() throws IOException {
        Settings settings = bind(
                "metrics: [bleu, exact]\ntokenizer: {type: whitespace, lowercase: true}",
                "metrics.exact=chrf",
                "tokenizer.type=standard");
        assertThat(settings.metrics()).extracting(PluginCatalog::nameOf).containsExactly("bleu", "chrf");
        assertThat(PluginCatalog.nameOf(settings.tokenizer())).isEqualTo("standard");
        assertThat(bind("language: fr", "metrics[0]=chrf").metrics())
                .extracting(PluginCatalog::nameOf)
                .containsExactly("chrf");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "maxLength: 3|did you mean 'max-length'",
                "tokenizer: whitespac|did you mean 'whitespace'",
                "tokenizer: {lowercas: true}|did you mean 'lowercase'",
                "language: en|already given at x.yaml:1",
                "max-length: 0|at least 1",
                "max-length: many|a whole number",
                "max-length: [2, 3]|use 'sweep'",
                "metrics: [{verdicts: x}]|needs a 'type'",
                "metrics: [{type: categories, verdicts: absent.tsv}]|no file absent.tsv",
                "\"\tmax-length: 3\"|use spaces",
                "max-length: ]|not YAML"
            })
    void aMistakeIsNamedWithItsLineAndRemedy(String line, String remedy) {
        assertThatThrownBy(() -> bind("language: 'fr'\n" + line))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("x.yaml:2: ")
                .hasMessageContaining(remedy);
    }
}
