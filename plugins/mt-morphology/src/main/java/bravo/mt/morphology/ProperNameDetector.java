package bravo.mt.morphology;

import bravo.mt.api.text.Corpus;
import bravo.mt.api.text.Text;
import bravo.mt.api.text.Vocabulary;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Tells which rare and unseen words of an input are names, which must not borrow. */
record ProperNameDetector(FormTables tables, List<String> input) {
    private static final int RARE = 5;

    /** For each word id, its count as a sentence's second word after a name, minus that after another rare word. */
    static int[] balances(Corpus corpus, int[] counts) {
        Text source = corpus.source();
        int[] balances = new int[counts.length];
        for (int pair = 0; pair < corpus.size(); pair++) {
            if (source.length(pair) > 1) {
                String first = source.vocabulary().word(source.word(pair, 0));
                boolean name = NormalizedWord.hasCapital(first) && has(corpus.target(), pair, first);
                if (name || counts[source.word(pair, 0)] <= RARE) {
                    balances[source.word(pair, 1)] += name ? 1 : -1;
                }
            }
        }
        return balances;
    }

    /** A table whose keys are the words with a positive {@linkplain #balances balance}: those that follow names. */
    static Map<String, List<String>> followers(Vocabulary source, int[] balances) {
        Map<String, Integer> balance = new HashMap<>();
        for (int id = 0; id < balances.length; id++) {
            if (balances[id] != 0) {
                balance.merge(source.word(id), balances[id], Integer::sum);
            }
        }
        return balance.entrySet().stream()
                .filter(each -> each.getValue() > 0)
                .collect(Collectors.toMap(
                        Map.Entry::getKey, each -> List.of(each.getValue().toString())));
    }

    /**
     * Whether a word is a name. A capital decides, unless the language capitalizes nouns, or the word starts a sentence
     * and the tokenizer may have lowercased it. In those cases it is a name if the target language has it with a
     * capital, if it stands beside another name, or if it starts a sentence before one of the {@link #followers}.
     */
    boolean isName(int position) {
        String word = input.get(position);
        if (NormalizedWord.hasCapital(word)) {
            return !tables.capitalizesNouns()
                    || word.equals(word.toUpperCase(Locale.ROOT))
                    || tables.analogies().isTargetWord(word)
                    || (position > 0 && mayBeName(position - 1));
        }
        if (!opensSentence(position) || find(position).isPresent()) {
            return false;
        }
        if (tables.analogies().isTargetWord(Character.toTitleCase(word.charAt(0)) + word.substring(1))) {
            return true;
        }
        int next = position + 1;
        return next < input.size()
                && (!tables.afterNames().get(input.get(next)).isEmpty()
                        || (!tables.capitalizesNouns()
                                && mayBeName(next)
                                && find(next).isEmpty()));
    }

    /** Whether no word stands between a position and the start of the input or the end of a sentence. */
    boolean opensSentence(int position) {
        for (int at = position - 1; at >= 0 && !".!?…".contains(input.get(at)); at--) {
            if (input.get(at).equals(",")
                    || Character.isLetterOrDigit(input.get(at).codePointAt(0))) {
                return false;
            }
        }
        return true;
    }

    private static boolean has(Text text, int sentence, String word) {
        int id = text.vocabulary().id(word);
        return id != Vocabulary.UNKNOWN && IntList.of(text.sentence(sentence)).contains(id);
    }

    private boolean mayBeName(int position) {
        return NormalizedWord.hasCapital(input.get(position))
                && find(position).map(KnownForm::isName).orElse(true);
    }

    private Optional<KnownForm> find(int position) {
        return tables.lexicon().find(NormalizedWord.of(input.get(position)));
    }
}
