package bravo.mt.cli.inspect;

import bravo.mt.cli.shell.BaseCommand;
import bravo.mt.cli.shell.ModelOption;
import bravo.mt.cli.shell.PluginOptions;
import bravo.mt.report.table.TextTable;
import bravo.mt.translator.model.ModelFolder;
import bravo.mt.translator.model.WordForms;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code bravo forms}. */
@Command(
        name = "forms",
        description = "Shows the relatives of a source word, and what it borrows from them.",
        footer = "bravo forms --model fr-en vais")
public final class FormsCommand extends BaseCommand {
    @Parameters(paramLabel = "WORD", description = "A word of the input language, seen in training or not.")
    private String word;

    @Mixin
    private ModelOption translator;

    @Option(names = "--json", description = "Print JSON.")
    private boolean json;

    @Mixin
    private PluginOptions plugins;

    @Override
    protected void run() throws IOException {
        ModelFolder folder = translator.folder();
        WordForms forms = WordForms.of(word, folder, plugins.settingsOf(folder));
        if (json) {
            out.json(forms);
            return;
        }
        List<TextTable> tables = Stream.of(relatives(forms), loans(forms))
                .filter(table -> !table.rows().isEmpty())
                .toList();
        if (tables.isEmpty()) {
            out.line("The model knows no other form of '" + word + "'.");
        } else {
            out.tables(tables);
        }
    }

    private static TextTable relatives(WordForms forms) {
        return new TextTable(
                List.of("relative", "closeness", "count", "reason"),
                forms.relatives().stream()
                        .map(each -> List.of(
                                each.word(), share(each.closeness()), String.valueOf(each.count()), each.reason()))
                        .toList());
    }

    private static TextTable loans(WordForms forms) {
        return new TextTable(
                List.of("borrows", "probability", "from"),
                forms.loans().stream()
                        .map(each -> List.of(String.join(" ", each.words()), share(each.probability()), each.origin()))
                        .toList());
    }

    private static String share(double value) {
        return String.format(Locale.ROOT, "%.3f", value);
    }
}
