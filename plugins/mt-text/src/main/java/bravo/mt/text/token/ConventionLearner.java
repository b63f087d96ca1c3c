package bravo.mt.text.token;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Learns a language's casing, spacing, quotes and sandhi from training text, by keeping the commonest form of each. */
final class ConventionLearner {
    /** How often a symbol must be seen before the text overrules the data file. */
    private static final int MIN_COUNT = 5;

    private final LanguageConventions prior;
    private final LineScanner scanner;
    private final FormCounts before = new FormCounts();
    private final FormCounts after = new FormCounts();
    private final FormCounts written = new FormCounts();
    private final FormCounts cases = new FormCounts();
    private final FormCounts variants = new FormCounts();
    private final Set<String> firstWords = new HashSet<>();

    ConventionLearner(LanguageConventions prior) {
        this.prior = prior;
        scanner = new LineScanner(prior);
    }

    void count(String line) {
        List<Token> tokens = scanner.scan(line);
        boolean allCapitals = LineCapitalization.of(tokens) == LineCapitalization.ALL;
        BitSet starts = LineCapitalization.sentenceStarts(tokens);
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            if (token.type() == TokenType.SYMBOL) {
                countSymbol(tokens, i);
            } else if (token.type() == TokenType.WORD && !allCapitals) {
                countWord(token, starts.get(i));
                if (i + 1 < tokens.size()) {
                    countVariant(
                            starts.get(i) ? token.word().toLowerCase(prior.locale()) : token.word(), tokens.get(i + 1));
                }
            }
        }
    }

    LanguageConventions conventions() {
        Map<String, String> usual = cases.commonest(1, prior.cases());
        firstWords.forEach(word -> usual.putIfAbsent(word, word));
        return new LanguageConventions(
                prior.locale(),
                prior.elisions(),
                prior.clitics(),
                prior.enclitics(),
                prior.hosts(),
                prior.whole(),
                prior.abbreviations(),
                before.commonest(MIN_COUNT, prior.before()),
                after.commonest(MIN_COUNT, prior.after()),
                written.commonest(MIN_COUNT, prior.written()),
                usual,
                prior.variants().learned(variants.counts));
    }

    private void countWord(Token token, boolean first) {
        String lower = token.word().toLowerCase(prior.locale());
        // The capital that starts a sentence says nothing about its word.
        if (first && Truecaser.isCapitalized(token.word())) {
            firstWords.add(lower);
        } else {
            cases.add(lower, token.word());
        }
        if (token.word().contains(Token.APOSTROPHE)) {
            written.add(Token.APOSTROPHE, token.text().contains("’") ? "’" : Token.APOSTROPHE);
        }
    }

    private void countVariant(String word, Token next) {
        for (String context : prior.variants().contexts(word, next.word())) {
            variants.add(context, word);
        }
    }

    private void countSymbol(List<Token> tokens, int index) {
        Token token = tokens.get(index);
        if (index > 0 && tokens.get(index - 1).type().isContent()) {
            before.add(token.word(), token.gap());
        }
        if (index + 1 < tokens.size() && tokens.get(index + 1).type().isContent()) {
            after.add(token.word(), tokens.get(index + 1).gap());
        }
        if (token.isQuote() || token.word().equals("...")) {
            written.add(token.word(), token.text());
        }
    }

    /** For each context, such as a word in lower case or a symbol, how often each form was seen. */
    private static final class FormCounts {
        private final Map<String, Map<String, int[]>> counts = new HashMap<>();

        void add(String context, String form) {
            counts.computeIfAbsent(context, key -> new TreeMap<>()).computeIfAbsent(form, key -> new int[1])[0]++;
        }

        /**
         * Each context's commonest form, if seen at least {@code least} times, and else its default. A tie goes to the
         * form that sorts last, which is the one in lower case.
         */
        Map<String, String> commonest(int least, Map<String, String> defaults) {
            Map<String, String> commonest = new HashMap<>(defaults);
            counts.forEach((context, forms) -> {
                int best = least;
                for (Map.Entry<String, int[]> form : forms.entrySet()) {
                    if (form.getValue()[0] >= best) {
                        best = form.getValue()[0];
                        commonest.put(context, form.getKey());
                    }
                }
            });
            return commonest;
        }
    }
}
