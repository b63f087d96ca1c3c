package bravo.mt.cli.translate;

import bravo.mt.api.search.Translation;
import bravo.mt.cli.shell.Output;
import bravo.mt.cli.shell.PositiveNumber;
import bravo.mt.translator.check.Finding;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say what is printed for a line besides its translation. */
final class LineOptions {
    @Option(
            names = "--n-best",
            paramLabel = "N",
            converter = PositiveNumber.class,
            description = "Print up to N translations of each line, as: line from 0 ||| text ||| features ||| score.")
    private @Nullable Integer nBest;

    @Option(names = "--explain", description = "Show which words gave which, the scores, and what came second.")
    private boolean explain;

    @Option(names = "--json", description = "Print a line of JSON for each line.")
    private boolean json;

    boolean areGiven() {
        return nBest != null || explain || json;
    }

    boolean explains() {
        return explain;
    }

    /** How many translations are needed. An explanation shows the runner-up. */
    int count() {
        return nBest != null ? nBest : explain ? 2 : 1;
    }

    void print(
            long line,
            List<Translation> translations,
            @Nullable List<Finding> findings,
            @Nullable Throwable failure,
            Output out) {
        if (json) {
            Map<String, Object> object = TranslationFormats.json(translations, nBest != null, explain);
            if (findings != null) {
                object.put("findings", findings);
            }
            if (failure != null) {
                object.put("error", failure.toString());
            }
            out.json(object);
        } else if (nBest == null) {
            out.line(translations.get(0).text());
            if (explain) {
                out.line(TranslationFormats.explanation(translations.get(0))
                        + TranslationFormats.runnerUp(translations));
            }
        } else {
            for (Translation translation : translations) {
                out.line(TranslationFormats.nBestLine(line, translation));
                if (explain) {
                    out.line(TranslationFormats.explanation(translation));
                }
            }
        }
    }
}
