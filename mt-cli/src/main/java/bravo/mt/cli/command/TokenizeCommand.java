package bravo.mt.cli.command;

import bravo.mt.api.text.Tokenizer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code bravo tokenize}. */
@Command(
        name = "tokenize",
        description = "Splits ordinary text into words and punctuation.",
        footer = "%nExamples:%n  bravo tokenize --language fr report.fr"
                + "%n  bravo tokenize --language fr --plain report.fr")
public final class TokenizeCommand extends TokenizerAction {
    @Option(names = "--plain", description = "Write only the words that a translator sees, with no marks of spacing.")
    private boolean plain;

    @Override
    String convert(String line, Tokenizer tokenizer) {
        return String.join(" ", plain ? tokenizer.tokenize(line) : tokenizer.tokenizeMarked(line));
    }
}
