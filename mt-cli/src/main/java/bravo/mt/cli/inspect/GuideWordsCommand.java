package bravo.mt.cli.inspect;

import bravo.mt.api.glossary.GuideTree;
import bravo.mt.api.glossary.GuideTrees;
import bravo.mt.cli.shell.BaseCommand;
import bravo.mt.cli.shell.ModelOption;
import bravo.mt.cli.shell.PluginOptions;
import bravo.mt.corpus.RawBitext;
import bravo.mt.corpus.RawBitexts;
import bravo.mt.corpus.format.Corpora;
import bravo.mt.translator.model.GuideWords;
import bravo.mt.translator.model.ModelFolder;
import bravo.mt.translator.model.ModelSettings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code bravo guide-words}. */
@Command(
        name = "guide-words",
        description = "Shows which words of a sentence decide how a word or locution is translated.",
        footer = "bravo guide-words --model runs/brown1988 est")
public final class GuideWordsCommand extends BaseCommand {
    private static final int SHOWN = 3;
    private static final double LEAST_SHOWN = 0.05;

    @Parameters(paramLabel = "WORD", description = "A word or locution of the input language; a gap is ...")
    private List<String> words = new ArrayList<>();

    @Mixin
    private ModelOption translator;

    @Option(names = "--test", paramLabel = "PATH", description = "Instead, count the trees' errors on a corpus.")
    private @Nullable Path test;

    @Option(names = "--json", description = "Print JSON, with all the translations.")
    private boolean json;

    @Mixin
    private PluginOptions plugins;

    @Override
    protected void run() throws IOException {
        refuse(words.isEmpty() == (test == null), "give either a word, to see its tree, or --test and a corpus");
        ModelFolder model = translator.folder();
        ModelSettings settings = plugins.settingsOf(model);
        GuideWords guideWords = new GuideWords(model, settings);
        if (test != null) {

            RawBitext pairs = RawBitexts.of(new Corpora(plugins.catalog(), job())
                    .read(test, settings.languages().pair()));
            print(guideWords.test(pairs.source(), pairs.target()));
            return;
        }
        String typed = String.join(" ", words);
        GuideTree tree = guideWords.tree(typed);
        if (json) {
            out.json(tree);
        } else {
            print("", typed, tree);
        }
    }

    private void print(String indent, String heading, GuideTree tree) {
        String translations = tree.translations().stream()
                .filter(each -> each.probability() >= LEAST_SHOWN)
                .limit(SHOWN)
                .map(each -> String.format(Locale.ROOT, "%s %.2f", each.translation(), each.probability()))
                .collect(Collectors.joining(", "));
        out.line(String.format(Locale.ROOT, "%s%s (%,d): %s", indent, heading, tree.count(), translations));
        tree.branches().forEach(branch -> print(indent + "  ", branch.question(), branch.tree()));
    }

    private void print(GuideTrees.Errors errors) {
        if (json) {
            Map<String, Object> object = new LinkedHashMap<>();
            object.put("words", errors.words());
            object.put("commonest", errors.commonest());
            object.put("guided", errors.guided());
            object.put("saved", errors.saved());
            out.json(object);
        } else {
            out.line(String.format(
                    Locale.ROOT,
                    "%,d ambiguous words: %,d errors by the commonest translation, %,d by guide words (%.1f%% fewer)",
                    errors.words(),
                    errors.commonest(),
                    errors.guided(),
                    errors.saved()));
        }
    }
}
