package bravo.mt.cli.tokenize;

import bravo.mt.api.text.Tokenizer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code bravo tokenize}. */
@Command(
        name = "tokenize",
        description = "Splits ordinary text into words and punctuation.",
        footer = "bravo tokenize --language fr --no-marks test.fr")
public final class TokenizeCommand extends TokenizerCommand {
    @Option(names = "--no-marks", description = "Write only the words that a translator sees.")
    private boolean noMarks;

    @Override
    String convert(String line, Tokenizer tokenizer) {
        return String.join(" ", noMarks ? tokenizer.tokenize(line) : tokenizer.tokenizeMarked(line));
    }
}
