package bravo.mt.cli.tokenize;

import bravo.mt.api.text.Tokenizer;
import bravo.mt.support.WhitespaceWords;
import picocli.CommandLine.Command;

/** {@code bravo detokenize}. */
@Command(
        name = "detokenize",
        description = "Joins words and punctuation into ordinary text.",
        footer = "bravo tokenize --language fr test.fr | bravo detokenize --language fr")
public final class DetokenizeCommand extends TokenizerCommand {
    @Override
    String convert(String line, Tokenizer tokenizer) {
        return tokenizer.detokenizeMarked(WhitespaceWords.of(line));
    }
}
