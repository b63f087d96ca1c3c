package bravo.mt.cli.memory;

import bravo.mt.cli.shell.PositiveNumber;
import bravo.mt.shield.span.Span;
import bravo.mt.translator.memory.MemoryEntry;
import bravo.mt.translator.memory.TranslationMemory;
import bravo.mt.translator.memory.TranslationMemory.Citation;
import bravo.mt.translator.memory.TranslationMemory.Match;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code bravo memory search}. */
@Command(
        name = "search",
        description = "Finds the pairs that are like a sentence, and those that hold it as a phrase.",
        footer = "bravo memory search --model fr-en 'le chien'")
public final class MemorySearchCommand extends ModelMemoryCommand {
    private static final int PERCENT = 100;

    @Parameters(paramLabel = "TEXT", description = "Source words (default: each line of standard input).")
    private List<String> words = new ArrayList<>();

    @Option(names = "--fuzzy", description = "Show only the pairs that are like the text.")
    private boolean fuzzy;

    @Option(names = "--concordance", description = "Show only the pairs that hold it, with its translation marked.")
    private boolean concordance;

    @Option(names = "--min-match", paramLabel = "PERCENT", description = "The least likeness (default: 50).")
    private int minMatch = 50;

    @Option(
            names = "--max-pairs",
            paramLabel = "N",
            converter = PositiveNumber.class,
            description = "The most pairs of each kind (default: 5).")
    private int maxPairs = 5;

    @Option(names = "--json", description = "Print a line of JSON for each text.")
    private boolean json;

    @Override
    void run(Opened model) throws IOException {
        refuse(minMatch < 1 || minMatch > PERCENT, "--min-match is " + minMatch + "; give a percentage from 1 to 100");
        try (Stream<String> texts = words.isEmpty() ? open(null).lines() : Stream.of(String.join(" ", words))) {
            for (Iterator<String> each = texts.iterator(); each.hasNext(); ) {
                search(model.memory(), each.next());
                out.flush();
            }
        }
    }

    private void search(TranslationMemory memory, String text) throws IOException {
        List<Match> matches = fuzzy || !concordance ? memory.fuzzy(text, minMatch, maxPairs) : List.of();
        List<Citation> citations = concordance || !fuzzy ? memory.concordance(text, maxPairs) : List.of();
        if (json) {
            out.json(new Found(text, matches, citations));
            return;
        }
        if (words.isEmpty()) {
            out.line("> " + text);
        }
        for (Match match : matches) {
            MemoryEntry pair = match.pair();
            print(match.percent() + "% " + pair.name(), pair.source(), pair.target());
        }
        for (Citation citation : citations) {
            MemoryEntry pair = citation.pair();
            print(
                    "in " + pair.name(),
                    marked(pair.source(), List.of(citation.phrase())),
                    marked(pair.target(), citation.translation()));
        }
        if (matches.isEmpty() && citations.isEmpty()) {
            job().note("no pair was found");
        }
    }

    private static String marked(String text, List<Span> spans) {
        StringBuilder marked = new StringBuilder(text);
        for (int each = spans.size() - 1; each >= 0; each--) {
            marked.insert(spans.get(each).to(), "]]").insert(spans.get(each).from(), "[[");
        }
        return marked.toString();
    }

    /** What {@code --json} prints. */
    public record Found(String text, List<Match> matches, List<Citation> concordance) {}
}
