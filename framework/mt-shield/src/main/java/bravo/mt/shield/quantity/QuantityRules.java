package bravo.mt.shield.quantity;

import bravo.mt.api.corpus.LanguagePair;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;

/** What a model's translations must keep of numbers, units and symbols. Safe for many threads. */
public final class QuantityRules {
    private final String language;
    private final Quantities source;
    private final Notation target;
    private final NumberFormats formats;
    private final boolean rawText;

    /**
     * The rules for a pair of languages.
     *
     * @param rawText false for text that comes tokenized, whose symbols and digits may be parts of words and numbers,
     *     as in {@code là - bas}; only its units are kept from changing
     */
    public QuantityRules(LanguagePair languages, NumberFormats formats, boolean rawText) {
        language = Locale.forLanguageTag(languages.source().replace('_', '-')).getLanguage();
        source = Quantities.of(languages.source());
        target = Notation.of(languages.target());
        this.formats = formats;
        this.rawText = rawText;
    }

    /** The rules for tokenized text in unknown languages. */
    public static QuantityRules minimal() {
        return new QuantityRules(new LanguagePair("", ""), NumberFormats.SOURCE, false);
    }

    /** The rules for one input, which leave alone the positions that a user's glossary translates. */
    public InputConstraints constraints(List<String> input, IntPredicate inGlossary) {
        return new InputConstraints(this, input, inGlossary);
    }

    Quantities source() {
        return source;
    }

    Notation target() {
        return target;
    }

    boolean isRawText() {
        return rawText;
    }

    SymbolKind kindOf(String word) {
        return rawText ? SymbolKind.of(word, language) : SymbolKind.FREE;
    }

    /** A number as the output writes it. */
    String convert(String number, boolean measured) {
        return target.numbers()
                .filter(convention -> formats == NumberFormats.TARGET)
                .map(convention -> source.notation().rewrite(number, measured, convention::write))
                .orElse(number);
    }
}
