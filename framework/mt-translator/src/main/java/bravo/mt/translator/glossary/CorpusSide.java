package bravo.mt.translator.glossary;

import bravo.mt.api.corpus.LanguagePair;
import bravo.mt.api.glossary.Locution;
import bravo.mt.api.text.Text;
import bravo.mt.api.text.Tokenizer;
import bravo.mt.api.text.Vocabulary;
import bravo.mt.support.TemporaryPath;
import bravo.mt.support.WhitespaceWords;
import bravo.mt.words.WordRoles;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** One language of a corpus: its lines as they were written, and as words. */
record CorpusSide(List<String> lines, Text text, String language, Tokenizer tokenizer, WordRoles roles) {
    private static final int SAMPLE_LINES = 5000;

    /** Trains a tokenizer on the lines and cuts them. A language that nobody named is guessed. */
    static CorpusSide of(List<String> lines, String named, GlossarySettings settings) throws IOException {
        WordRoles roles = new WordRoles(lines.stream()
                .limit(SAMPLE_LINES)
                .flatMap(line -> WhitespaceWords.of(line).stream())
                .toList());
        String language = named.equals(LanguagePair.UNKNOWN) ? roles.language() : named;
        UnaryOperator<String> cased = line -> settings.lowercase() ? line.toLowerCase(Locale.ROOT) : line;
        try (TemporaryPath scratch = TemporaryPath.folder("bravo-glossary")) {
            settings.tokenizer().train(language, lines.stream().map(cased), scratch.path());
            Tokenizer tokenizer = settings.tokenizer().load(language, scratch.path());
            Text.Builder text = new Text.Builder(new Vocabulary());
            lines.forEach(line -> text.add(tokenizer.tokenize(cased.apply(line))));
            return new CorpusSide(lines, text.build(), language, tokenizer, roles);
        }
    }

    boolean hasContent(Locution locution) {
        return locution.words().stream().anyMatch(word -> roles.of(word) == WordRoles.Role.CONTENT);
    }

    /** A locution as a person writes it within a sentence. */
    String spell(Locution locution) {
        return locution.runs().stream().map(this::spell).collect(Collectors.joining(" ... "));
    }

    /**
     * Detokenizes a run. The lower-case dummy input prevents an initial capital; capitals that the detokenizer adds
     * after a full stop are lowered again.
     */
    private String spell(List<String> run) {
        String text = tokenizer.detokenize(run, "a");
        return run.stream().flatMapToInt(String::codePoints).anyMatch(Character::isUpperCase)
                ? text
                : text.toLowerCase(Locale.ROOT);
    }
}
