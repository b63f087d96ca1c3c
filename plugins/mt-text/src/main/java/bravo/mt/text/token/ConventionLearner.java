package bravo.mt.text.token;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Counts how a text is written, and keeps the commonest way wherever there is enough to go by. */
final class ConventionLearner {
    /** How often a symbol must be seen before the text overrules the data file. */
    private static final int ENOUGH = 5;

    private final LanguageConventions prior;
    private final LineScanner scanner;
    private final Votes before = new Votes();
    private final Votes after = new Votes();
    private final Votes written = new Votes();
    private final Votes cases = new Votes();
    private final Votes variants = new Votes();
    private final Set<String> firstWords = new HashSet<>();

    ConventionLearner(LanguageConventions prior) {
        this.prior = prior;
        scanner = new LineScanner(prior);
    }

    void count(String line) {
        List<Token> tokens = scanner.scan(line);
        boolean shouted = LineCapitalization.of(tokens) == LineCapitalization.ALL;
        BitSet starts = LineCapitalization.sentenceStarts(tokens);
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            if (token.type() == TokenType.SYMBOL) {
                countSymbol(tokens, i);
            } else if (token.type() == TokenType.WORD && !shouted) {
                countWord(token, starts.get(i));
                if (i + 1 < tokens.size()) {
                    countVariant(
                            starts.get(i) ? token.word().toLowerCase(prior.locale()) : token.word(), tokens.get(i + 1));
                }
            }
        }
    }

    LanguageConventions conventions() {
        Map<String, String> usual = cases.winners(1, prior.cases());
        firstWords.forEach(word -> usual.putIfAbsent(word, word));
        return new LanguageConventions(
                prior.locale(),
                prior.elisions(),
                prior.clitics(),
                prior.enclitics(),
                prior.hosts(),
                prior.whole(),
                prior.abbreviations(),
                before.winners(ENOUGH, prior.before()),
                after.winners(ENOUGH, prior.after()),
                written.winners(ENOUGH, prior.written()),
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
        for (String question : prior.variants().contexts(word, next.word())) {
            variants.add(question, word);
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

    /** For each question, how often each answer was given. */
    private static final class Votes {
        private final Map<String, Map<String, int[]>> counts = new HashMap<>();

        void add(String question, String answer) {
            counts.computeIfAbsent(question, key -> new TreeMap<>()).computeIfAbsent(answer, key -> new int[1])[0]++;
        }

        /** A tie goes to the answer that sorts last, which is the one in lower case. */
        Map<String, String> winners(int least, Map<String, String> defaults) {
            Map<String, String> winners = new HashMap<>(defaults);
            counts.forEach((question, answers) -> {
                int best = least;
                for (Map.Entry<String, int[]> answer : answers.entrySet()) {
                    if (answer.getValue()[0] >= best) {
                        best = answer.getValue()[0];
                        winners.put(question, answer.getKey());
                    }
                }
            });
            return winners;
        }
    }
}
