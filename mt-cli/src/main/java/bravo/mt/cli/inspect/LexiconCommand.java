package bravo.mt.cli.inspect;

import bravo.mt.api.BadInputException;
import bravo.mt.api.align.AlignmentModel;
import bravo.mt.api.align.LexiconEntry;
import bravo.mt.cli.shell.BaseCommand;
import bravo.mt.cli.shell.PluginOptions;
import bravo.mt.pipeline.align.AlignerFolder;
import bravo.mt.report.table.TextTable;
import java.io.IOException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code bravo lexicon}. */
@Command(
        name = "lexicon",
        description = "Shows the translations and fertilities of a target word.",
        footer = "bravo lexicon --model fr-en not")
public final class LexiconCommand extends BaseCommand {
    private static final int SHOWN = 10;
    private static final double LEAST_SHOWN = 0.0005;

    @Parameters(paramLabel = "WORD", description = "A word of the output language.")
    private String word;

    @Option(
            names = "--model",
            paramLabel = "MODEL",
            required = true,
            description = "A model folder, or a saved aligner.")
    private Path folder;

    @Option(names = "--json", description = "Print all of them as JSON, most probable first.")
    private boolean json;

    @Mixin
    private PluginOptions plugins;

    @Override
    protected void run() throws IOException {
        AlignmentModel model = AlignerFolder.load(folder, plugins.catalog(), plugins.assignments())
                .forward();
        String composed = Normalizer.normalize(word, Normalizer.Form.NFC);
        LexiconEntry entry = model.lexicon(composed)
                .or(() -> model.lexicon(composed.toLowerCase(Locale.ROOT)))
                .orElseThrow(() -> new BadInputException(
                        "the model does not know '" + word + "'; give one word of its target language"));
        if (json) {
            out.json(entry);
        } else {
            out.tables(Stream.of(table("translation", entry.translations()), table("fertility", entry.fertilities()))
                    .filter(table -> !table.rows().isEmpty())
                    .toList());
        }
    }

    private static TextTable table(String heading, Map<?, Double> probabilities) {
        List<List<String>> rows = probabilities.entrySet().stream()
                .filter(each -> each.getValue() >= LEAST_SHOWN)
                .limit(SHOWN)
                .map(each -> List.of(each.getKey().toString(), String.format(Locale.ROOT, "%.3f", each.getValue())))
                .toList();
        return new TextTable(List.of(heading, "probability"), rows);
    }
}
